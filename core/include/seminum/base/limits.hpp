#pragma once

#include <cstddef>
#include <cstdint>

/// Sizes past which work is refused with ErrorCode::limit_exceeded, before it starts. docs/limits.md lists
/// them for users.
namespace seminum::limits {

// Everywhere

/// Bits of an integer argument or result.
inline constexpr std::uint64_t integer_bits = std::uint64_t{1} << 29;
/// Bits of an intermediate value, such as a product that is about to be reduced.
inline constexpr std::uint64_t working_bits = 2 * integer_bits + 4096;
/// Terms of a polynomial, a transform or a list.
inline constexpr std::size_t terms = std::size_t{1} << 24;
/// Word products that an algorithm slower than the default may be asked for by name.
inline constexpr double named_algorithm_work = 2e10;

// Text

/// Bytes of one text or file.
inline constexpr std::size_t text_bytes = std::size_t{1} << 30;
/// Depth of brackets in text, and of powers of powers.
inline constexpr std::size_t nesting_depth = 200;
/// Bits of all the powers, factorials and polynomial products in one text together.
inline constexpr std::uint64_t expression_bits = std::uint64_t{1} << 32;
/// For `calculate`: how deep brackets nest, and the products of terms in one step of multiplying out.
inline constexpr std::size_t calculation_depth = 50;
inline constexpr std::size_t calculation_products = 100000;

// Fractions and powers

/// Digits of the period of a repeating decimal.
inline constexpr std::size_t decimal_period = std::size_t{1} << 25;
/// Bits of the numerator of the fractional part, for a continued fraction.
inline constexpr std::size_t continued_fraction_bits = std::size_t{1} << 24;
/// Terms of the period of a square root, and those times the words of the root.
inline constexpr std::size_t surd_period = std::size_t{1} << 23;
inline constexpr std::size_t surd_period_work = std::size_t{1} << 27;
/// Bits of a number that is tested for being a perfect power.
inline constexpr std::size_t perfect_power_bits = std::size_t{1} << 27;
/// Word products of a binomial modulo m, and the largest prime that is sought in a modulus past 2^64.
inline constexpr double binomial_work = 1e10;
inline constexpr std::uint32_t binomial_trial_prime = std::uint32_t{1} << 26;

// Residues

/// Residues of one polynomial, series or matrix, times the bits of their modulus.
inline constexpr std::uint64_t modular_bits = std::uint64_t{1} << 32;
/// Bits of the exponent times bits of the modulus in a modular power.
inline constexpr double mod_pow_work = 0x1p36;
/// The modulus of addition and multiplication tables.
inline constexpr int tabulated_modulus = 1024;

// Primes

/// Bits of a number that is tested for primality, unless it has a small factor.
inline constexpr std::size_t prime_bits = 45000;
/// The largest divisor of a primality test by trial division, times the 32-bit words of the number.
inline constexpr std::uint64_t trial_division_work = std::uint64_t{1} << 31;
/// Rounds of the Miller-Rabin test.
inline constexpr std::size_t miller_rabin_rounds = 10000;
/// Word products of a search for primes, an order or a primitive root; it admits next_prime to 8,000 bits.
inline constexpr double prime_search_work = 2e11;
/// The largest number up to which primes are counted.
inline constexpr std::int64_t prime_count = 1000000000000000;
/// The largest number whose strong liars are listed, and up to which distinct prime factors are counted.
inline constexpr std::int64_t strong_liars = 10000000;
inline constexpr std::int64_t factor_statistics = 100000000;
/// Bits of the smaller argument of a Jacobi symbol: any integer.
inline constexpr std::size_t jacobi_bits = integer_bits;
/// Items of a list of primes, divisors or square roots, and bits of them all.
inline constexpr std::size_t list_items = std::size_t{1} << 23;
inline constexpr std::uint64_t list_bits = std::uint64_t{1} << 30;
/// Bits of a prime in a certificate, the certificate's steps, and word products to verify them.
inline constexpr std::size_t certificate_bits = 8192;
inline constexpr std::size_t certificate_steps = 10000;
inline constexpr double certificate_work = 2e10;
/// The curves of a certificate, and word products to verify them.
inline constexpr std::size_t certificate_curves = 1000;
inline constexpr double certificate_curve_work = 4e10;
/// Bits of a prime that is proven by elliptic curves.
inline constexpr std::size_t curve_proof_bits = 3400;
/// How many primes there are up to limits::prime_count.
inline constexpr std::int64_t prime_index = 29844570422669;

// Factoring

/// Bits of a composite that the quadratic sieve takes on.
inline constexpr std::size_t sieve_bits = 270;
/// Modular products spent on curves for a larger one of up to so many bits. A longer one gets less, down to
/// so many word products.
inline constexpr double curve_products = 1.4e8;
inline constexpr double curve_search_bits = 1100;
inline constexpr double curve_work = 2e10;
/// A short composite gets more, since its curves also reach for 25 digits.
inline constexpr double short_curve_products = 2.1e8;
/// Word products of one factorization, its quadratic sieves apart.
inline constexpr double factor_work = 2.5e11;
/// FactorEffort::deep has no limit on work, but on the bits that are sieved and the curves for a larger
/// composite.
inline constexpr std::size_t deep_sieve_bits = 333;
inline constexpr std::size_t deep_curves = 6000;

// Discrete logarithms

/// Bits of the modulus, and of a prime modulo which index calculus works.
inline constexpr std::size_t logarithm_bits = 8192;
inline constexpr std::size_t index_calculus_bits = 112;
/// Times that the linear sieve goes on after relations that settle too little. Once is nearly always enough.
inline constexpr std::size_t index_calculus_rounds = 20;
/// Word products of the searches in the subgroups modulo one prime.
inline constexpr double logarithm_work = 1e11;
/// Not a limit: a logarithm below this is found whatever the factors of the modulus and of the order.
inline constexpr std::int64_t small_logarithm = 1 << 20;

// Sequences

/// The modulus of a generator whose cycles are listed.
inline constexpr std::uint32_t lcg_cycle_modulus = std::uint32_t{1} << 22;
/// For a generator found from truncated outputs: bits of the modulus, dimensions of the lattice, the work
/// (the clock's units, of which a state of the search takes 4), and steps for which two states are compared.
inline constexpr std::size_t truncated_lcg_bits = 2048;
inline constexpr std::size_t truncated_lcg_dimensions = 64;
inline constexpr double truncated_lcg_work = 2e10;
inline constexpr std::uint32_t truncated_lcg_steps = std::uint32_t{1} << 22;
/// Dimensions, and bits of the modulus, in a spectral test.
inline constexpr std::size_t spectral_test_dimensions = 8;
inline constexpr std::size_t spectral_test_bits = 2048;
/// Bits of the index, times the order, times bits of a term, in a jump along a recurrence.
inline constexpr double recurrence_work = 0x1p33;
/// The order of a recurrence whose closed form is asked for.
inline constexpr std::size_t closed_form_order = 500;
/// Bits of the number that an addition chain reaches.
inline constexpr std::size_t addition_chain_bits = 16384;
/// Bits of a numerator or denominator in the master theorem.
inline constexpr std::size_t master_theorem_bits = 1000;
/// The characters of a rate of growth, and the bits of each numerator and denominator in it.
inline constexpr std::size_t growth_length = 200;
inline constexpr std::size_t growth_bits = 128;
/// Not limits: a closed form is also exact up to this order, this order times the bits of the rule and the
/// first terms, and this degree of a root. Beyond degree 2 its coefficients must be short too.
inline constexpr std::size_t exact_form_order = 100;
inline constexpr std::uint64_t exact_form_bits = std::uint64_t{1} << 21;
inline constexpr std::size_t exact_form_degree = 12;
inline constexpr std::size_t exact_form_field_bits = 1024;
/// Terms of a sequence whose recurrence is sought, times the bits of one, counted as in series_bits.
inline constexpr std::uint64_t recurrence_search_bits = std::uint64_t{1} << 26;

// Polynomials and transforms

/// Bits of all the coefficients of a polynomial product together.
inline constexpr std::uint64_t polynomial_bits = std::uint64_t{1} << 31;
/// Bits of all the coefficients of a series, quotient or composition, or of all the values of a polynomial,
/// over the integers or the rationals. A bit of a fraction, which costs a gcd, counts as several.
inline constexpr std::uint64_t grown_polynomial_bits = std::uint64_t{1} << 29;
inline constexpr std::uint64_t fraction_weight = 8;
/// Terms of a series root times the powers of y in its equation.
inline constexpr std::uint64_t series_root_work = std::uint64_t{1} << 27;
/// Word products spent on images modulo primes, in a gcd or an interpolation over the integers or the
/// rationals. The first few images are always tried.
inline constexpr double image_work = 4e9;
inline constexpr std::size_t few_images = 8;
/// Degree, times bits of the prime plus 100 (plus the degree, for factors), in a search for roots or factors
/// modulo a prime. A prime above 2^32 multiplies this by 4, and one above 2^64 by its bits.
inline constexpr double splitting_work = 0x1p28;
/// Terms times bits in Hensel lifting.
inline constexpr double lifting_work = 0x1p29;
/// Rows of van Hoeij's lattice: the modular factors that are not true factors by themselves.
inline constexpr std::size_t recombined_factors = 1024;
/// Distinct complex roots, and word products spent on telling them apart.
inline constexpr std::size_t complex_roots = 3000;
inline constexpr double complex_roots_work = 4e9;
/// Points of all the floating-point FFT plans that a thread keeps for later calls, at about 20 bytes each.
inline constexpr std::size_t cached_fft_points = std::size_t{5} << 18;
/// The degree of a polynomial whose real roots are asked for, and the places of each.
inline constexpr std::size_t real_roots_degree = 10000;
inline constexpr std::size_t real_roots_places = 10000000;
/// Word operations spent on isolating real roots, and again on refining them.
inline constexpr double real_roots_work = 4e10;
/// Iterates of Newton's method, and their number times the degree times their bits.
inline constexpr std::size_t newton_iterates = 10000;
inline constexpr double newton_iterates_work = 0x1p26;
/// Terms of an exponential, a logarithm or a power of a series, times the bits of one. A residue in a word
/// counts as 32 bits, and any other coefficient as 64 more than its modulus has.
inline constexpr std::uint64_t series_bits = std::uint64_t{1} << 28;
/// The same for a composition or a reversion, which keep a series for each halving of the terms.
inline constexpr std::uint64_t composed_series_bits = std::uint64_t{1} << 26;
/// Bits that Horner's rule may pass over, for a few terms of a composition with a constant term.
inline constexpr double series_horner_bits = 0x1p36;
/// Bits of the exponent times bits of the polynomial, in a power by squaring modulo x^n or a polynomial.
inline constexpr double polynomial_power_work = 0x1p34;
/// Word products spent on the images of a resultant modulo primes.
inline constexpr double resultant_work = 2e10;
/// For a resultant of short polynomials: its bits times the square of their terms.
inline constexpr double subresultant_work = 0x1p31;
/// Degree of a squarefree part that is factored modulo 2, or of a polynomial tested for being irreducible.
inline constexpr std::size_t binary_splitting_degree = std::size_t{1} << 16;

// Matrices

/// Entries of a matrix of any shape, whether argument or result. An empty matrix may have as many rows, or
/// columns.
inline constexpr std::size_t matrix_entries = std::size_t{1} << 23;
/// Not a limit: a matrix with at most this many rows and columns is always within matrix_entries.
inline constexpr std::size_t matrix_dimension = 2048;
/// Bits of all the entries of a matrix result together, and word products of one operation on matrices.
inline constexpr std::uint64_t matrix_bits = std::uint64_t{1} << 32;
inline constexpr double matrix_work = 1e12;
/// Word products of an elimination or a power modulo a number of more than long_modulus_bits.
inline constexpr std::size_t long_modulus_bits = 1024;
inline constexpr double long_modulus_work = 3e11;
/// Bits of a determinant, or of an entry of a product, that is found from its residues modulo word primes.
inline constexpr std::uint32_t residue_bits = std::uint32_t{1} << 23;
/// In lattice reduction: rows, bits of the largest entry, and those bits times the entries.
inline constexpr std::size_t lattice_rows = 16384;
inline constexpr std::size_t lattice_entry_bits = std::size_t{1} << 17;
inline constexpr double lattice_bits = 0x1p30;
/// Entries times d (d + b) (d + b / 24), for entries of b bits and the lesser d of rows and columns.
inline constexpr double lattice_work = 1e14;
/// Entries of a matrix modulo 2 that is packed from the start, as those from JavaScript are.
inline constexpr std::size_t bit_matrix_entries = std::size_t{1} << 26;

// Steps

/// Bits of an integer whose steps are asked for.
inline constexpr std::uint64_t explained_bits = std::uint64_t{1} << 17;
/// Digits of an integer whose steps are given digit by digit.
inline constexpr std::size_t explained_digits = 1000;
/// For the steps of a power: bits of the exponent times bits of the exponent and the modulus together.
inline constexpr std::uint64_t explained_power_work = std::uint64_t{1} << 26;
/// Terms of a polynomial or transform whose steps are asked for, and the bits of all of them together.
inline constexpr std::size_t explained_terms = 2048;
inline constexpr std::uint64_t explained_polynomial_bits = std::uint64_t{1} << 18;
/// Word products that the steps of a polynomial algorithm may take while its coefficients swell.
inline constexpr double explained_polynomial_work = 2e9;
/// Bits of a term of a product whose steps by the FFT are asked for: a prime of that size has to be found.
inline constexpr std::size_t explained_transform_bits = 1024;
/// The order of a recurrence whose steps are asked for.
inline constexpr std::size_t explained_order = 12;
/// Numbers in a range that is sieved with steps.
inline constexpr std::int64_t explained_sieve = 1000000;
/// Rows kept of one table of steps, and bytes kept of all of them; counting goes on past both.
inline constexpr std::size_t step_rows = 1000;
inline constexpr std::size_t step_bytes = std::size_t{4} << 20;
/// Worked lines that are kept, and bytes of the values in all of them.
inline constexpr std::size_t step_lines = 1000;
inline constexpr std::size_t step_line_bytes = std::size_t{1} << 18;
/// Characters of a formula that is typeset, and how deep its brackets and powers nest.
inline constexpr std::size_t formula_length = std::size_t{1} << 20;
inline constexpr std::size_t formula_depth = 200;
/// Columns of a matrix that are kept in a table of steps.
inline constexpr std::size_t step_columns = 4096;
/// Digits of a long division whose steps are asked for, times the words of the denominator.
inline constexpr std::size_t explained_division_work = std::size_t{1} << 20;
/// Bits of a denominator whose convergents are asked for with steps.
inline constexpr std::size_t explained_convergent_bits = 8192;
/// Solutions of a congruence that a worked line lists before it skips to the last.
inline constexpr std::size_t listed_solutions = 12;
/// For the steps of a Hermite or Smith form: rows or columns, and bits of Hadamard's bound.
inline constexpr std::size_t explained_form_side = 50;
inline constexpr std::size_t explained_form_bits = 4096;
/// Bits of a modulus that is written out in each worked line of a polynomial or a transform.
inline constexpr std::size_t written_modulus_bits = 256;
/// The length of a complex transform whose steps keep exact values, and the bits of a fraction in one.
inline constexpr std::size_t exact_transform_terms = 64;
inline constexpr std::size_t exact_transform_bits = 256;
/// Terms of a product whose steps by the complex DFT are asked for, and bits of the sum of the sizes of all
/// products of two coefficients. Within both, rounding gives the exact product.
inline constexpr std::size_t dft_product_terms = 256;
inline constexpr std::size_t dft_product_bits = 39;
/// Numbers that are factored by a named method for pencil and paper are below this.
inline constexpr std::int64_t factored_by_hand = 1000000000000;
/// The squares that Fermat's method tries there for one split.
inline constexpr std::size_t fermat_steps_by_hand = 100000;
/// Candidates that are tried as roots one by one, times the terms plus 8; and the coefficients whose divisors
/// they are.
inline constexpr std::size_t root_candidate_work = 200000;
inline constexpr std::int64_t root_candidate_coefficient = 1000000000000;
/// Places of real roots or Newton's iterates whose steps are asked for, times the degree plus 2.
inline constexpr std::size_t explained_places = 20000;
/// Terms of a series whose exponential, logarithm, power, composition or reversion is given with steps.
inline constexpr std::size_t explained_series_terms = 256;

}  // namespace seminum::limits
