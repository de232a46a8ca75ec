#pragma once

#include <algorithm>
#include <chrono>
#include <iostream>
#include <vector>

/// Runs the operation a few times, so that the peer is measured with warm caches, and prints the median
/// milliseconds.
template <class Operation>
void print_time_of(const Operation& operation) {
  std::vector<double> times;
  for (double total = 0; times.size() < 9 && total < 100; total += times.back()) {
    const auto start = std::chrono::steady_clock::now();
    operation();
    times.push_back(
        std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  std::cout << times[(times.size() - 1) / 2];
}
