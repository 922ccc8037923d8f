// IntegerProduct.Multiply for wide vectors. It is compiled once for each instruction set, under the name PRODUCT.
#include <immintrin.h>
#include <stdint.h>
#include <string.h>

#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 8")

// The layout of the weights, as in IntegerProduct.
enum { PANEL = 32, GROUP = 4 };

#if defined(__AVX512VNNI__)
typedef __m512i vector;
enum { TALLEST_TILE = 8 };
INLINE vector repeat(int32_t group) { return _mm512_set1_epi32(group); }
INLINE vector add_dots(vector sums, vector in, vector weights) { return _mm512_dpbusd_epi32(sums, in, weights); }
#else
typedef __m256i vector;
enum { TALLEST_TILE = 4 };
INLINE vector repeat(int32_t group) { return _mm256_set1_epi32(group); }
INLINE vector add_dots(vector sums, vector in, vector weights)
{
#if defined(__AVXVNNI__)
    return _mm256_dpbusd_avx_epi32(sums, in, weights);
#else
    vector pairs = _mm256_maddubs_epi16(in, weights);
    return _mm256_add_epi32(sums, _mm256_madd_epi16(pairs, _mm256_set1_epi16(1)));
#endif
}
#endif

// A tile is two vectors wide.
enum { LANES = sizeof(vector) / sizeof(int32_t), TILE_WIDTH = 2 * LANES };

typedef struct
{
    const uint8_t *inputs;
    intptr_t stride;
    const int8_t *weights;
    intptr_t depth;
    intptr_t columns;
    const int32_t *first;
    int32_t *sums;
} strip;

INLINE vector load(const void *from)
{
    vector value;
    memcpy(&value, from, sizeof value);
    return value;
}

// The height is a constant in each call, so the sums stay in registers.
INLINE void multiply_tile(strip s, intptr_t row, const int height)
{
    vector left[TALLEST_TILE], right[TALLEST_TILE];
    UNROLLED for (int i = 0; i < height; i++)
    {
        left[i] = load(s.first);
        right[i] = load(s.first + LANES);
    }

    for (intptr_t k = 0; k < s.depth; k += GROUP)
    {
        vector left_weights = load(s.weights + k * PANEL);
        vector right_weights = load(s.weights + k * PANEL + sizeof(vector));
        UNROLLED for (int i = 0; i < height; i++)
        {
            int32_t group;
            memcpy(&group, s.inputs + (row + i) * s.stride + k, sizeof group);
            left[i] = add_dots(left[i], repeat(group), left_weights);
            right[i] = add_dots(right[i], repeat(group), right_weights);
        }
    }

    UNROLLED for (int i = 0; i < height; i++)
    {
        vector left_sums = left[i], right_sums = right[i];
        memcpy(s.sums + (row + i) * s.columns, &left_sums, sizeof(vector));
        memcpy(s.sums + (row + i) * s.columns + LANES, &right_sums, sizeof(vector));
    }
}

void PRODUCT(const uint8_t *inputs, int stride, int rows, const int8_t *weights, int depth, int columns,
             const int32_t *first, int32_t *sums)
{
    for (intptr_t column = 0; column < columns; column += TILE_WIDTH)
    {
        const int8_t *top = weights + column / PANEL * PANEL * depth + column % PANEL * GROUP;
        strip s = {inputs, stride, top, depth, columns, first + column, sums + column};
        intptr_t row = 0;
        for (; row + TALLEST_TILE <= rows; row += TALLEST_TILE)
        {
            multiply_tile(s, row, TALLEST_TILE);
        }

        if (row + 4 <= rows)
        {
            multiply_tile(s, row, 4);
            row += 4;
        }

        switch (rows - row)
        {
            case 3: multiply_tile(s, row, 3); break;
            case 2: multiply_tile(s, row, 2); break;
            case 1: multiply_tile(s, row, 1); break;
        }
    }
}
