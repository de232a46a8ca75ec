#pragma once

#include "seminum/transform/convolve.hpp"

namespace seminum::transform {

using Words = std::span<const std::uint32_t>;
using WideWords = std::span<const std::uint64_t>;

// Each writes terms [begin, begin + slice.size()) of the product of two sequences of reduced residues, zero
// past its end. A transform need only be max(end, a + b - 1 - begin) long, since what wraps around lands
// below `begin`: the middle product of a Newton step costs far less than the whole one. The same span twice
// is squared. With `subtract`, the terms are subtracted from the slice.

void convolve_slice(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b,
                    const WordModulus& modulus);
void convolve_classical(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b,
                        const WordModulus& modulus, bool subtract = false);
/// By the NTT where the modulus has the roots of unity for it, and otherwise by the FFT.
void convolve_by_transform(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b,
                           const WordModulus& modulus);

void convolve_slice(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, WideWords b,
                    const WideModulus& modulus);
void convolve_classical(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, WideWords b,
                        const WideModulus& modulus, bool subtract = false);
/// By NTTs modulo several primes.
void convolve_by_transform(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, WideWords b,
                           const WideModulus& modulus);

/// Adds each term to its sum, or subtracts it.
void add_residues(std::uint32_t* sums, Words terms, const WordModulus& modulus, bool subtract);
void add_residues(std::uint64_t* sums, WideWords terms, const WideModulus& modulus, bool subtract);

bool all_below(Words values, std::uint64_t bound);

}  // namespace seminum::transform
