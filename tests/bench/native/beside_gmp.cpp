// Times the C++ library beside GMP, and prints a line of JSON for each job whose name holds all the
// arguments.
#include <algorithm>
#include <array>
#include <chrono>
#include <iostream>
#include <random>
#include <seminum/seminum.hpp>

#include "support/gmp.hpp"

using namespace seminum;
using seminum::testing::Gmp;

namespace {

using Operands = std::array<Integer, 3>;
using GmpOperands = std::array<Gmp, 3>;

struct Job {
  std::string name;
  /// Of each operand.
  std::array<std::size_t, 3> bits;
  Integer (*ours)(const Operands&);
  void (*theirs)(mpz_ptr result, GmpOperands&);
};

/// Odd, and of exactly this many bits, which are a multiple of 32.
Integer random_operand(std::mt19937& random, std::size_t bits) {
  std::vector<Limb> limbs(bits / limb_bits);
  for (Limb& limb : limbs) limb = static_cast<Limb>(random());
  return bits == 0 ? 0 : Integer::from_limbs(limbs) | 1 | 1_z << (bits - 1);
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

template <class Call>
double milliseconds_each(std::size_t calls, const Call& call) {
  const auto start = std::chrono::steady_clock::now();
  for (std::size_t index = 0; index < calls; ++index) call(index);
  const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
  return elapsed.count() / static_cast<double>(calls);
}

void measure(const Job& job) {
  constexpr std::size_t input_count = 4;
  std::mt19937 random(1);
  Operands inputs[input_count];
  GmpOperands gmp_inputs[input_count];
  Integer result;
  Gmp gmp_result;
  const auto ours = [&](std::size_t index) { result = job.ours(inputs[index % input_count]); };
  const auto theirs = [&](std::size_t index) { job.theirs(gmp_result, gmp_inputs[index % input_count]); };
  for (std::size_t index = 0; index < input_count; ++index) {
    for (std::size_t operand = 0; operand < job.bits.size(); ++operand) {
      inputs[index][operand] = random_operand(random, job.bits[operand]);
      mpz_set(gmp_inputs[index][operand], Gmp(inputs[index][operand]));
    }
    ours(index);
    theirs(index);
    if (result != gmp_result.integer()) throw std::logic_error(job.name + ": the results differ");
  }
  std::size_t calls = 1;
  while (milliseconds_each(calls, ours) * static_cast<double>(calls) < 20) calls *= 2;
  std::vector<double> our_times;
  std::vector<double> their_times;
  std::vector<double> ratios;
  for (int round = 0; round < 9; ++round) {
    our_times.push_back(milliseconds_each(calls, ours));
    their_times.push_back(milliseconds_each(calls, theirs));
    ratios.push_back(their_times.back() / our_times.back());
  }
  std::cout << R"({"name": ")" << job.name << R"(", "ours": )" << median(our_times) << R"(, "peer": )"
            << median(their_times) << R"(, "ratio": )" << median(ratios) << "}\n";
}

std::string bits_text(std::size_t bits) {
  return (bits < 10000 ? std::to_string(bits) : "2^" + std::to_string(Integer(bits).trailing_zeros())) +
         " bits";
}

std::vector<Job> jobs() {
  std::vector<Job> list;
  const auto add = [&](const char* name, std::initializer_list<std::size_t> sizes,
                       std::array<std::size_t, 3> multiples, decltype(Job::ours) ours,
                       decltype(Job::theirs) theirs) {
    for (const std::size_t bits : sizes) {
      list.push_back({name + bits_text(bits),
                      {multiples[0] * bits, multiples[1] * bits, multiples[2] * bits},
                      ours,
                      theirs});
    }
  };
  add(
      "Sum, ", {64, 1 << 16}, {1, 1}, [](const Operands& x) { return x[0] + x[1]; },
      [](mpz_ptr result, GmpOperands& x) { mpz_add(result, x[0], x[1]); });
  add(
      "Product, ", {64, 2048, 1 << 16, 1 << 20, 1 << 24}, {1, 1},
      [](const Operands& x) { return x[0] * x[1]; },
      [](mpz_ptr result, GmpOperands& x) { mpz_mul(result, x[0], x[1]); });
  add(
      "Remainder of twice the length by ", {2048, 1 << 20}, {2, 1},
      [](const Operands& x) { return x[0] % x[1]; },
      [](mpz_ptr result, GmpOperands& x) { mpz_tdiv_r(result, x[0], x[1]); });
  add(
      "gcd, ", {2048, 1 << 20}, {1, 1}, [](const Operands& x) { return gcd(x[0], x[1]); },
      [](mpz_ptr result, GmpOperands& x) { mpz_gcd(result, x[0], x[1]); });
  add(
      "Modular power, ", {256, 2048}, {1, 1, 1}, [](const Operands& x) { return mod_pow(x[0], x[1], x[2]); },
      [](mpz_ptr result, GmpOperands& x) { mpz_powm(result, x[0], x[1], x[2]); });
  add(
      "To decimal text and back, ", {1 << 20}, {1},
      [](const Operands& x) { return Integer(x[0].to_string()); },
      [](mpz_ptr result, GmpOperands& x) {
        std::vector<char> text(mpz_sizeinbase(x[0], 10) + 2);
        mpz_set_str(result, mpz_get_str(text.data(), 10, x[0]), 10);
      });
  return list;
}

}  // namespace

int main(int count, char** arguments) {
  const std::vector<std::string> words(arguments + 1, arguments + count);
  if (words == std::vector<std::string>{"--versions"}) {
#ifdef __clang__
    std::cout << "Clang " << __clang_major__;
#else
    std::cout << "GCC " << __GNUC__;
#endif
    std::cout << " and GMP " << gmp_version << '\n';
    return 0;
  }
  for (const Job& job : jobs()) {
    const auto is_in_name = [&](const std::string& word) { return job.name.find(word) != std::string::npos; };
    if (std::all_of(words.begin(), words.end(), is_in_name)) measure(job);
  }
}
