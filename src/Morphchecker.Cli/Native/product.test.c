// Compares each kernel that this processor can run with plain arithmetic, for every height of tile.
#include "dispatch.c"
#include <stdio.h>
#include <stdlib.h>

enum { MOST_ROWS = 20, DEPTH = 36, STRIDE = 41, COLUMNS = 96, PANEL = 32, GROUP = 4 };

static uint8_t inputs[MOST_ROWS * STRIDE];
static int8_t weights[DEPTH * COLUMNS];
static int32_t first[COLUMNS];

static int32_t plain_sum(int row, int column)
{
    int32_t sum = first[column];
    const int8_t *top = weights + column / PANEL * PANEL * DEPTH + column % PANEL * GROUP;
    for (int k = 0; k < DEPTH; k++)
    {
        sum += inputs[row * STRIDE + k] * top[k / GROUP * GROUP * PANEL + k % GROUP];
    }

    return sum;
}

static int wrong_sums(const char *name, product *kernel)
{
    int wrong = 0;
    for (int rows = 0; rows < MOST_ROWS; rows++)
    {
        int32_t sums[MOST_ROWS * COLUMNS] = {0};
        kernel(inputs, STRIDE, rows, weights, DEPTH, COLUMNS, first, sums);
        for (int i = 0; i < MOST_ROWS * COLUMNS; i++)
        {
            wrong += sums[i] != (i / COLUMNS < rows ? plain_sum(i / COLUMNS, i % COLUMNS) : 0);
        }
    }

    printf("%s: %d wrong sums\n", name, wrong);
    return wrong;
}

int main(void)
{
    srand(1);
    for (size_t i = 0; i < sizeof inputs; i++) inputs[i] = rand() % 128;
    for (size_t i = 0; i < sizeof weights; i++) weights[i] = rand() % 256 - 128;
    for (size_t i = 0; i < COLUMNS; i++) first[i] = rand() % 100000;

    int wrong = 0;
    if (__builtin_cpu_supports("avx2")) wrong += wrong_sums("AVX2", product_avx2);
    if (has_avxvnni()) wrong += wrong_sums("AVX-VNNI", product_avxvnni);
    if (__builtin_cpu_supports("avx512vnni")) wrong += wrong_sums("AVX-512 VNNI", product_avx512vnni);
    return wrong != 0;
}
