// Native AOT fixes the instruction set when it compiles, so the one kernel that needs wide vectors is chosen here.
#include <cpuid.h>
#include <stdint.h>

typedef void product(const uint8_t *, int, int, const int8_t *, int, int, const int32_t *, int32_t *);

product product_avx512vnni, product_avxvnni, product_avx2;

static int has_avxvnni(void)
{
    enum { FEATURES_LEAF = 7, SUBLEAF = 1, AVXVNNI_BIT = 1 << 4 };
    unsigned a, b, c, d;
    return __get_cpuid_count(FEATURES_LEAF, SUBLEAF, &a, &b, &c, &d) && (a & AVXVNNI_BIT);
}

// Null on a processor with no AVX2.
product *widest_product(void)
{
    if (!__builtin_cpu_supports("avx2"))
    {
        return 0;
    }

    if (__builtin_cpu_supports("avx512vnni"))
    {
        return product_avx512vnni;
    }

    return has_avxvnni() ? product_avxvnni : product_avx2;
}
