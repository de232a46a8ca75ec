#pragma once

#include <cstddef>
#include <cstdint>

/// Every cut-over between the core's algorithms: the smallest size at which the named one is used, unless a
/// comment says otherwise. `npm run tune` measures the main ones in wasm.
namespace seminum::tuning {

/// A cut-over for operands of equal size comes sooner when one is much longer, because the other is then
/// prepared once for many pieces. Between the two it follows the ratio of the sizes.
constexpr bool reaches(std::size_t first, std::size_t second, std::size_t balanced, std::size_t lopsided) {
  const std::size_t shorter = first < second ? first : second;
  const std::size_t longer = first < second ? second : first;
  return shorter >= balanced ||
         (shorter >= lopsided && shorter >= lopsided + (balanced - lopsided) * shorter / longer);
}

// Integers, in limbs of the smaller operand.
inline constexpr std::size_t mul_karatsuba = 38;
inline constexpr std::size_t mul_fft = 42;
inline constexpr std::size_t mul_fft_lopsided = 18;
inline constexpr std::size_t square_classical = 12;
inline constexpr std::size_t square_karatsuba = 44;
inline constexpr std::size_t square_fft = 34;
inline constexpr std::size_t divide_newton = 130;
inline constexpr std::size_t radix_split = 32;
inline constexpr std::size_t half_gcd = 180;
inline constexpr std::size_t gcd_by_halves = 650;
inline constexpr std::size_t mod_pow_barrett = 180;
// The most bits of an exponent that a sliding window takes at once.
inline constexpr std::size_t widest_window = 7;
// Products with a kept transform: the limbs of the shorter factor, the most times as long that the other may
// be, and the most bytes of a transform that is kept.
inline constexpr std::size_t kept_fft = 24;
inline constexpr std::size_t kept_fft_ratio = 6;
inline constexpr std::size_t kept_spectrum_bytes = std::size_t{1} << 24;
// Digits are joined by halves from this many limbs.
inline constexpr std::size_t radix_join = 100;
// Limbs still to be reduced from which a half-gcd gathers its steps before it applies them to long cofactors.
inline constexpr std::size_t gathered_cofactors = 100;
// Square roots are taken by halves from this many limbs of the square.
inline constexpr std::size_t square_root_by_halves = 256;
// Up to this many congruences are joined one at a time, which takes the shortest inverses; more if their
// moduli are words.
inline constexpr std::size_t crt_in_turn = 12;
inline constexpr std::size_t crt_words_in_turn = 64;
// Of more, so many are probed for a common factor before a subproduct tree is built.
inline constexpr std::size_t crt_probed_moduli = 4;
// The limbs to which a product of small factors grows in place, before it becomes a leaf of the tree.
inline constexpr std::size_t product_leaf = 16;
// A factorial, and a binomial of a short n, are built from their prime factors from this many terms.
inline constexpr std::size_t factorial_by_primes = 256;
inline constexpr std::size_t binomial_by_primes = 128;

// An FFT product that wraps around takes up to a fifth more time and a third less memory. It is used when the
// spectra have so many bytes, and more than so many times those of the product.
inline constexpr std::size_t large_spectra_bytes = std::size_t{1} << 24;
inline constexpr std::size_t large_spectra_ratio = 11;
inline constexpr std::size_t huge_spectra_bytes = std::size_t{1} << 27;
inline constexpr std::size_t huge_spectra_ratio = 8;
// Newton division finds the quotient in one block when the divisor is this many times as long.
inline constexpr std::size_t divide_one_block_ratio = 3;
// The largest n / k at which a binomial is built from its prime factors.
inline constexpr std::size_t binomial_sieve_ratio = 64;
// Reduction by many primes, in limbs of the number reduced.
inline constexpr std::size_t remainder_tree = 400;

// Strassen's method, in the least side of a matrix product: for residues, and for integers of so many bits.
inline constexpr std::size_t residue_strassen = 768;
inline constexpr std::size_t integer_strassen = 2;
inline constexpr double integer_strassen_bits = 16384;
// Determinants modulo a word prime, in rows.
inline constexpr std::size_t determinant_by_blocks = 44;
// The determinant modulo one large prime takes a Mersenne prime from this many bits.
inline constexpr std::size_t determinant_mersenne_bits = 400;
// Dixon's lifting: the most free columns lifted together, and the bits of a numerator above which the
// denominator is padded with small primes at the first try.
inline constexpr std::size_t dixon_columns = 64;
inline constexpr std::size_t dixon_padded_bits = 256;
// The rows from which a reduced form that may be too large is first probed with one right side.
inline constexpr std::size_t dixon_probe_rows = 256;
// Bareiss's method takes a small matrix without a look at its rank, up to this many columns for each row.
inline constexpr std::size_t bareiss_aspect_ratio = 2;
// Other methods for matrices are chosen by these costs, in products of two limbs (matrix/cost.hpp).
inline constexpr double integer_call_cost = 40;
inline constexpr double bareiss_entry_cost = 160;
// A remainder and a modular inverse of long numbers, in products of that length.
inline constexpr double remainder_products = 3;
inline constexpr double inverse_products = 50;
inline constexpr double fraction_cost = 4;
inline constexpr double fraction_bit_cost = 5;
inline constexpr double block_product_cost = 0.2;
inline constexpr double block_vector_cost = 0.3;
inline constexpr double block_entry_cost = 5;
inline constexpr double block_pivot_cost = 300;
inline constexpr double residues_start_cost = 5000;
inline constexpr double residue_join_cost = 1500;
inline constexpr double lifting_start_cost = 12000;
inline constexpr double sample_bit_cost = 100;
// The cost from which a determinant is shared between workers.
inline constexpr double shared_determinant_cost = 1e7;
// Products of packed residues leave the scalar kernel from this many products of entries, for a modulus up to
// 2^32, and from this least side, for one up to 2^64.
inline constexpr std::size_t word_block_products = 64;
inline constexpr std::size_t wide_block_side = 8;
// Modulo a longer number they go by word primes from this many products of entries, or from this many if the
// tables must first be made.
inline constexpr std::size_t long_block_products = 100;
inline constexpr std::size_t long_table_products = 1000;
// The characteristic polynomial modulo such a number comes from a Krylov sequence from this many rows, which
// advances by so many vectors at a time.
inline constexpr std::size_t krylov_side = 16;
inline constexpr std::size_t krylov_step = 8;
// The method of four Russians makes its tables for at least this many rows.
inline constexpr std::size_t four_russians_rows = 96;
// A product of two packed bits, in products of two limbs.
inline constexpr double bit_product_cost = 0.001;

// LLL is in floating point from this many rows, or bits of an entry. Below both it takes the textbook's
// steps.
inline constexpr std::size_t float_lll_rows = 9;
inline constexpr std::size_t float_lll_bits = 66;
// At the first try, the error of a row may grow by this factor before the row is factored afresh.
inline constexpr double lll_error_ratio = 0x1p16;
// The size reductions of one row that may fail to shorten it before the precision counts as too low.
inline constexpr int lll_stalls = 6;
// A second pass of Gram-Schmidt is made when the first divides the squared length by this much.
inline constexpr double lll_one_pass_ratio = 2;
// Lovász's factor where the aim is to remove long rows.
inline constexpr double lll_removal_delta = 0.75;

// Square roots modulo p go by Müller's method when more than this many factors 2 divide p - 1, and their
// number squared is more than so many times the bits of p.
inline constexpr std::size_t sqrt_mueller_twos = 32;
inline constexpr std::size_t sqrt_mueller_ratio = 4;
// The largest prime by which a range is sieved before what is left is tested.
inline constexpr double deepest_sieve = 1 << 25;

// Proofs of primality. Up to this many bits, which is 81 digits, Pocklington's is found however long it
// takes.
inline constexpr std::size_t patient_pocklington_bits = 270;
// Beyond, it gives way to curves after this many word products. A part of p - 1 gets so many modular products
// of ECM, or more once a third of p - 1 is known; or the sieve, whose cost is given at its longest.
inline constexpr double hurried_pocklington_work = 2e9;
inline constexpr double hurried_curve_products = 2e5;
inline constexpr double promising_curve_products = 3e6;
inline constexpr std::size_t hurried_sieve_bits = 200;
inline constexpr double hurried_sieve_work = 1e9;
// The products of ECM double for every 8 bits that the prime is shorter than this.
inline constexpr double fully_hurried_bits = 328;
// Atkin-Morain: the largest |D| of the first tier of discriminants. Up to so many bits a step tries two tiers
// before it backtracks, and one more at each tripling.
inline constexpr std::int32_t first_discriminants = 4096;
inline constexpr std::size_t two_discriminant_tiers = 450;
// Curve orders lose their primes up to about bits^2 / ratio, and at most 2^deepest. A batch of them is
// expected to hold so many percent of a prime.
inline constexpr std::size_t order_trial_ratio = 2;
inline constexpr std::size_t deepest_order_trial = 22;
inline constexpr std::size_t order_batch_percent = 120;
// Factoring. Trial division goes at most this far. A number of more than so many limbs is divided through a
// remainder tree, of as many primes as it has limbs, up to a batch.
inline constexpr std::uint32_t deepest_trial = 1 << 24;
inline constexpr std::size_t trial_remainder_tree = 32;
inline constexpr std::size_t trial_batch = 4096;
// The steps of Fermat's method, and of Pollard's rho, before ECM takes over.
inline constexpr int fermat_steps = 8;
inline constexpr std::size_t rho_steps = 4096;
// Algebraic factors are looked for in a composite of at least so many bits that divides b^k - 1, for bases up
// to this.
inline constexpr std::size_t algebraic_divisor_bits = 150;
inline constexpr std::uint32_t algebraic_bases = 12;
// ECM: the curves before `end` have this stage-one bound B1, which suits factors of about 9, 12, 15, 20, 25,
// 30 and 35 digits. B2 is so many times B1.
struct EcmLevel {
  std::size_t end;
  std::uint32_t bound;
};
inline constexpr EcmLevel ecm_levels[] = {
    {4, 150}, {14, 500}, {38, 2000}, {124, 11000}, {520, 50000}, {1220, 250000}, {~std::size_t{0}, 1000000}};
// Above so many bits, the curves for 25 digits are spent on 20 digits too.
inline constexpr std::size_t ecm_frugal_bits = 704;
// The word products in one addition of points from which it pays to compare Lucas chains.
inline constexpr double chain_search_work = 1200;
inline constexpr std::uint32_t ecm_stage_two_ratio = 100;
inline constexpr std::uint32_t p_minus_1_stage_two_ratio = 20;
// The B1 above which p - 1 and p + 1 also try high powers of the smallest primes.
inline constexpr std::uint32_t high_powers_bound = 10000;
// The word products spent on curves before the quadratic sieve, which double every 11 bits as its own time
// does.
inline constexpr double curve_work_at_200_bits = 4e7;
// The bits from which a composite is shared among workers, and about the word products in each piece.
inline constexpr std::size_t shared_factoring_bits = 176;
inline constexpr double worker_piece_work = 1e8;
// The sieve's settings from each size on; the number of primes is interpolated.
struct SieveSetting {
  unsigned bits;
  unsigned primes;
  unsigned interval;
  unsigned unsieved_primes;
  unsigned large_prime_ratio;
  /// The most bits in a product of two large primes, or 0 to allow only one.
  int cofactor_bits = 0;
};
inline constexpr SieveSetting sieve_settings[] = {{64, 64, 4096, 8, 20},
                                                  {88, 104, 8192, 16, 30},
                                                  {110, 216, 16384, 16, 40},
                                                  {135, 560, 16384, 24, 60},
                                                  {150, 960, 32768, 32, 80},
                                                  {166, 1650, 32768, 40, 120},
                                                  {184, 2900, 65536, 48, 200},
                                                  {200, 4700, 65536, 56, 250},
                                                  {220, 9400, 65536, 64, 250},
                                                  {245, 16000, 131072, 72, 100, 43},
                                                  {266, 30000, 262144, 72, 100, 46},
                                                  {290, 60000, 262144, 72, 100, 49},
                                                  {312, 96000, 524288, 72, 100, 52},
                                                  {333, 130000, 524288, 72, 100, 52}};
// The most bits of a typical prime of A; the bits by which a sum may fall short in the sieve, and that again
// for each prime left out of it; and by which it may still fall short at the closer look.
inline constexpr double sieve_a_prime_bits = 11;
inline constexpr double sieve_allowance = 8;
inline constexpr double sieve_allowance_per_prime = 0.37;
inline constexpr double sieve_final_allowance = 2.5;
// Below this many bits a part gets all the curves of the words before the sieve, and from there on so many.
inline constexpr std::size_t curves_before_sieve_bits = 70;
inline constexpr std::size_t curves_before_sieve = 7;
// Curves on words. A level suits a product of two like primes of up to so many bits. It has the bound B1, and
// the stride and the count of the giant steps, whose product is B2.
struct WordCurveLevel {
  unsigned bits;
  std::uint32_t bound;
  std::uint32_t stride;
  std::uint32_t giant_steps;
};
inline constexpr WordCurveLevel word_curve_levels[] = {
    {43, 27, 90, 10}, {53, 64, 90, 28}, {59, 125, 210, 30}, {64, 190, 210, 44}};
// Rho takes a word of fewer bits than this, and one whose primes so many curves have found all at once.
inline constexpr unsigned word_curve_bits = 33;
inline constexpr unsigned word_curve_overshoots = 3;

// Polynomials, in terms of the shorter factor. Here and below `word_` is for moduli up to 2^32, and `wide_`
// up to 2^64.
inline constexpr std::size_t convolve_transform = 30;
inline constexpr std::size_t convolve_transform_lopsided = 6;
inline constexpr std::size_t wide_convolve_transform = 64;
inline constexpr std::size_t wide_convolve_transform_lopsided = 24;
// A long factor goes in blocks, whose transform has this many times the short factor's terms, and these more.
inline constexpr std::size_t convolve_block_ratio = 8;
inline constexpr std::size_t convolve_block_extra = 512;
// In terms of the transform; from here on three NTTs beat an FFT in three pieces, in half the memory.
inline constexpr std::size_t convolve_three_primes = std::size_t{1} << 19;
inline constexpr std::size_t word_poly_karatsuba = 128;
inline constexpr std::size_t poly_karatsuba = 14;
inline constexpr std::size_t poly_kronecker = 3;
inline constexpr std::size_t poly_kronecker_lopsided = 2;
inline constexpr std::size_t residue_poly_kronecker = 11;
// Below these, a long polynomial is multiplied by one term of the short one at a time.
inline constexpr std::size_t word_poly_by_rows = 8;
inline constexpr std::size_t wide_poly_by_rows = 3;
// Kronecker substitution is used when it is also the cheaper by these weights, in products of two limbs: a
// coefficient counts as this many limbs more than it has, and a limb of the packed product costs this much.
inline constexpr std::size_t poly_term_overhead = 6;
inline constexpr double poly_packed_limb_cost = 32;

// Floating-point convolution, in terms of the shorter input.
inline constexpr std::size_t float_convolve_fft = 40;
// A length with a prime factor above this goes by Bluestein's algorithm.
inline constexpr std::size_t fft_largest_radix = 43;
// The transform of a real signal by one of half the length, in samples.
inline constexpr std::size_t real_fft_by_halves = 48;

// Polynomial division, in terms of the shorter of quotient and divisor, and division by a prepared modulus.
inline constexpr std::size_t word_poly_divide_newton = 86;
inline constexpr std::size_t word_poly_divide_newton_lopsided = 16;
inline constexpr std::size_t wide_poly_divide_newton = 160;
inline constexpr std::size_t wide_poly_divide_newton_lopsided = 50;
inline constexpr std::size_t poly_divide_newton = 46;
inline constexpr std::size_t poly_divide_by_halves = 16;
inline constexpr std::size_t word_poly_modulus_newton = 34;
inline constexpr std::size_t wide_poly_modulus_newton = 70;
inline constexpr std::size_t poly_modulus_newton = 20;
// Newton division by a shorter divisor still takes the quotient in blocks of up to this many terms.
inline constexpr std::size_t poly_divide_block = 128;
// Polynomial gcds, in terms: where a half-gcd recurses, and where a gcd uses it. With cofactors that is at a
// third.
inline constexpr std::size_t word_poly_half_gcd = 450;
inline constexpr std::size_t word_poly_gcd_by_halves = 1200;
inline constexpr std::size_t wide_poly_half_gcd = 100;
inline constexpr std::size_t wide_poly_gcd_by_halves = 380;
inline constexpr std::size_t poly_half_gcd = 50;
inline constexpr std::size_t poly_gcd_by_halves = 150;
// Evaluation: in terms times limbs of an integer point, then in points, and the most points in a leaf of a
// tree.
inline constexpr std::size_t poly_evaluate_by_halves = 80;
inline constexpr std::size_t poly_evaluate_by_tree = 48;
inline constexpr std::size_t subproduct_leaf = 16;
// Polynomials modulo 2, in terms: where products, and divisions, are packed into bits, and where both go back
// to the FFT.
inline constexpr std::size_t binary_packed = 40;
inline constexpr std::size_t binary_packed_division = 130;
inline constexpr std::size_t binary_fft = 500000;
// The quotient from which a packed division is Barrett's, the same with the reciprocal at hand, and its least
// block.
inline constexpr std::size_t binary_barrett = 96;
inline constexpr std::size_t binary_prepared_barrett = 16;
inline constexpr std::size_t binary_divide_block = 1024;
// Where a packed half-gcd recurses, and where a gcd uses it.
inline constexpr std::size_t binary_half_gcd = 1024;
inline constexpr std::size_t binary_gcd_by_halves = 4096;

// Factoring polynomials. The Frobenius map squares while the degree is above this many times the bits of its
// exponent.
inline constexpr std::size_t frobenius_squaring = 48;
// Moenck's splitting: in terms of a product of linear factors, and in the exponent of 2 in p - 1.
inline constexpr std::size_t moenck_terms = 5;
inline constexpr std::size_t moenck_levels = 3;
// The primes whose images are compared, and the terms above which cyclotomic factors are looked for first.
inline constexpr std::size_t factoring_primes = 5;
inline constexpr std::size_t cyclotomic_search = 24;
// The terms from which a polynomial in x^k is deflated; and the terms, or the modular factors, from which van
// Hoeij's lattice takes the place of trying subsets.
inline constexpr std::size_t deflation_terms = 34;
inline constexpr std::size_t van_hoeij_terms = 34;
inline constexpr std::size_t van_hoeij_factors = 21;
// At first it takes so many bits of a coefficient, and these more for each modular factor. The first lift
// leaves that much in so many coefficients.
inline constexpr std::size_t van_hoeij_column_bits = 40;
inline constexpr std::size_t van_hoeij_bits_per_factor = 2;
inline constexpr std::size_t van_hoeij_first_columns = 4;
// The fewest bits for which a coefficient goes into the lattice.
inline constexpr std::size_t van_hoeij_least_column_bits = 20;
// The degree, as a multiple of a limit on distinct roots, above which that limit is checked before the
// squarefree factorization.
inline constexpr std::size_t root_count_ratio = 4;
// Modular factors from which the trace test is worth the longer lift.
inline constexpr std::size_t trace_test_factors = 5;

// Truncated outputs of an LCG: the work up to which all states are tried, that of reducing a lattice over the
// fourth power of its outputs, and that spent on an enumeration which is not expected to end.
inline constexpr double lcg_quick_search = 1e6;
inline constexpr double lcg_reduction_work = 100;
inline constexpr double lcg_trial_enumeration = 3e8;

// Discrete logarithms. Up to the first modulus the powers are listed, and up to the second, baby steps and
// giant steps search the whole group. Above so many bits, small exponents are tried before any factoring.
inline constexpr std::int64_t log_by_listing = 40;
inline constexpr std::int64_t log_without_factoring = 1 << 16;
inline constexpr std::size_t log_short_search_bits = 48;
// Bits of a prime order above which rho replaces baby steps, and above which its walk is Teske's.
inline constexpr std::size_t log_rho_bits = 28;
inline constexpr std::size_t log_adding_walk_bits = 16;
// The most baby steps that are stored, at 16 bytes each.
inline constexpr double log_baby_steps = 1 << 22;
// Bits of a prime above which index calculus uses the linear sieve.
inline constexpr std::size_t log_linear_sieve_bits = 24;
// With L = exp(sqrt(ln p ln ln p) / 2): the bound on its factor base over L, and about its nanoseconds over
// L^2.
inline constexpr double log_factor_base = 2.2;
inline constexpr double log_index_calculus_work = 50;
// In p - 1, a composite of up to so many bits is factored in full. A longer one is given up after so many
// curves in a row have failed, since its primes are then likely to be too large to search.
inline constexpr std::size_t log_order_sieve_bits = 170;
inline constexpr std::size_t log_order_curves = 40;

// Addition chains: the most bits of a step that is found by exhaustive search, and of a number for which
// several continued fractions are tried.
inline constexpr std::size_t chain_search_bits = 8;
inline constexpr std::size_t chain_retry_bits = 2048;
// The bits of an index above which a recurrence over the integers is first reduced to its least order.
inline constexpr std::size_t recurrence_reduction_bits = 16;

// Digits of a repeating decimal that one division gives, unless the denominator has more.
inline constexpr std::size_t decimal_block = 144;
// Digits of a period after which it pays to ask whether it ends within the limit, and the most digits of a
// denominator for which it does.
inline constexpr std::size_t decimal_period_search = std::size_t{1} << 20;
inline constexpr std::size_t decimal_period_search_digits = 2000;
// Bits of a binomial from which its residue is found without it.
inline constexpr double binomial_by_residues = 2048;

// In the lines of the Chinese remainder theorem, an inverse comes with Euclid's divisions if its modulus has
// more bits than a person would search by eye, and no more than leave room for the other congruences.
inline constexpr std::size_t inverse_by_inspection_bits = 4;
inline constexpr std::size_t crt_euclid_lines_bits = 64;

// A radicand is divided by the primes up to this bound, or the second if it is longer than 128 bits.
inline constexpr std::uint32_t radicand_primes = 1 << 21;
inline constexpr std::uint32_t long_radicand_primes = 1 << 16;

// Bits of the exponent from which a power of a series is exp(e log f): modulo m, and over the rationals,
// where the logarithm brings denominators.
inline constexpr std::size_t series_power_by_logarithm = 5;
inline constexpr std::size_t rational_series_power_by_logarithm = 33;
// Terms of the outer series from which a composition leaves Horner's rule for Kinoshita and Li's algorithm.
inline constexpr std::size_t series_compose_by_halves = 24;
// Terms of two integer polynomials together, up to which their resultant needs no primes.
inline constexpr std::size_t resultant_by_subresultants = 16;

}  // namespace seminum::tuning
