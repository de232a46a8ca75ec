#pragma once

// A released path, which stays valid.
#include "seminum/base/word_primality.hpp"
