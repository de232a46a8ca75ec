#pragma once

// Exact products round by adding and subtracting a constant, and their error bound assumes that each
// operation is one IEEE 754 operation on doubles. core/CMakeLists.txt undoes the flags that would break this.
// This header, which both of its targets include, stops a build in which such a flag has the last word.

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    __FINITE_MATH_ONLY__
#error "seminum needs strict floating point: end its flags with -fno-fast-math -ffp-contract=off"
#endif

// Clang has no macro for -funsafe-math-optimizations and its parts, but refuses this pragma under them.
#if defined(__clang__) && defined(__x86_64__)
#pragma float_control(except, on, push)  // seminum needs strict floating point: add -fno-fast-math
#pragma float_control(pop)
#endif

#if __FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ == -1
#error "seminum needs strict floating point, which the x87 lacks: add -msse2 -mfpmath=sse"
#endif

static_assert(sizeof(0.5) == sizeof(double),
              "seminum needs strict floating point: remove -fsingle-precision-constant");
