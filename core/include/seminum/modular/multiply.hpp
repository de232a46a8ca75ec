#pragma once

// A released path, which stays valid.
#include "seminum/integer/multiply.hpp"
