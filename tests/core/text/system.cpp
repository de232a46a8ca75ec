#include "cases.hpp"
#include "seminum/text/matrix.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

std::string system_of(std::string_view text) {
  const matrix::System system = matrix::parse_system(text);
  std::string out;
  for (const std::string& variable : system.variables) out += variable + " ";
  for (std::size_t row = 0; row < system.a.rows(); ++row)
    out += "[" + listed(system.a.row(row)) + " | " + system.b[row].to_string() + "]";
  for (const std::string& skipped : system.skipped) out += " <" + skipped + ">";
  return out;
}

}  // namespace

TEST_CASE("equations are read in every layout") {
  for (const char* text : {
           "2x + y = 5\nx - y = 1",
           "2x+y=5; x−y=1;",
           "y + 2*x == 5, x = y + 1",
           "\ufeff2x + y = 5\r\n\r\nx - y = 1\r\n",
           "2(x + 1) + y = 7\n3x - y - 1 = 2x",
           "\"2x + y = 5\",\n\"x - y = 1\",",
           "{2x + y = 5, x - y = 1}",
           "\\[\\begin{cases} 2x + y &= 5 \\\\ x - y &= 1 \\end{cases}\\]",
           "2x + y = 5,\nx - y = 1.",
           "2x + y == 5 && x - y == 1",
           "2x + y = 5 and x - y = 1",
           "2x+y=5,1x-y=1",
           "2x &&+ y &&= 5 \\\\ x &&- y &&= 1",
           "2x + y = 5 \\\n1x - y = 1",
           "2x + \\\n y = 5\nx - y = gcd(2, 3)",
           "⎧ 2x + y = 5\n⎩ x - y = 1",
           "1) 2x + y = 5\n2) x - y = 1",
           "7)2x + y = 5; 8)x - y = 1",
           "1. 2x + y = 5\n2. x - y = 1",
           "(1) 2x + y = 5\n(2) -y + x = 1",
           "[1] 2x + y = 5\n[2] x - y = 1",
           "(a) 2x + y = 5\n(b) -y + x = 1",
           "a) 2x + y = 5\nb) x - y = 1",
           "I. 2x + y = 5\nII. x - y = 1",
           "Eq. 1: 2x + y = 5\nEq. 2: x - y = 1",
           "1: 2x + y = 5\n2: x - y = 1",
           "• 2x + y = 5\n• x - y = 1",
           "2x + y = 5  (1)\nx - y = 1  (2)",
           "2x + y = 5 ... (i)\nx - y = 1 --- (ii)",
           "2x + y = 5 \\tag{1} \\\\ x - y = 1 \\quad \\tag{2}",
           "2x + y = 5 \\quad (1) \\\\ x - y = 1 \\quad (2)",
           "\\left\\{\\begin{array}{l} 2x + y = 5 \\\\ x - y = 1 \\end{array}\\right.",
       }) {
    check_readings(system_of, {{text, "x y [2 1 | 5][1 -1 | 1]"}});
  }
  check_readings(system_of, {
                                {"y = 2; x + z/2 = 1,000", "x y z [0 1 0 | 2][1 0 1/2 | 1000]"},
                                {"x10 + x_2 = x₂ + x_{1}", "x1 x2 x10 [-1 0 1 | 0]"},
                                {"x + 2y + 3z + 4w = 0", "x y z w [1 2 3 4 | 0]"},
                                {"v + 2w + 3x = 0", "v w x [1 2 3 | 0]"},
                                {"0x1 + 0b1 + 2x2 = 1", "b1 x1 x2 [0 0 2 | 1]"},
                                {"2n + 1e-3x = 1", "n x [2 1/1000 | 1]"},
                                {"d + 2e - 3f = 0", "d e f [1 2 -3 | 0]"},
                                {"(2)x = 1 + (2); 2.x = 3(2)", "x [2 | 3][2 | 6]"},
                                {"3x + 2y = 7.5\n4x + 5y = 13.5", "x y [3 2 | 15/2][4 5 | 27/2]"},
                                {"x = 12345678901\n2y = 1,000\n500x = 5.\n3y = 0.(3)",
                                 "x y [1 0 | 12345678901][0 2 | 1000][500 0 | 5][0 3 | 1/3]"},
                                {"x = 12\\\n34", "x [1 | 1234]"},
                                {"x[1] + 2x[2] = 3", "x1 x2 [1 2 | 3]"},
                                {"alpha + 2\\beta = ½", "α β [1 2 | 1/2]"},
                                {"x + 5%x = 21", "x [21/20 | 21]"},
                                {"R + r = 5", "R r [1 1 | 5]"},
                                {"R = 1; r = 2", "R r [1 0 | 1][0 1 | 2]"},
                                {"2x = 3 (mod 7)", "x [2 | 3] <(mod 7)>"},
                                {"1.5x = 3\n2.5y = 5", "x y [3/2 0 | 3][0 5/2 | 5]"},
                                {"x = 1; 0 = 1", "x [1 | 1][0 | 1]"},
                                {"Exercise 3, page 4\nx = 1\n# done; really",
                                 "x [1 | 1] <Exercise 3, page 4> <# done; really>"},
                            });
}

TEST_CASE("an augmented matrix is a system") {
  for (const char* text : {"2 1 5\n1 -1 1", "2 1 | 5\n1 -1 | 1", "2,1|5\n1,-1,|,1", "A = [2 1 | 5; 1 -1 | 1]",
                           "sep=;\n2;1;5\n1;-1;1", "\\begin{array}{cc|c}2&1&5\\\\1&-1&1\\end{array}",
                           "%%MatrixMarket matrix array real general\n2 3\n2 1 1 -1 5 1"}) {
    check_readings(system_of, {{text, "x1 x2 [2 1 | 5][1 -1 | 1]"}});
  }
  check_readings(system_of, {{"x,rhs\n2,4", "x1 [2 | 4] <x,rhs>"}});
}

TEST_CASE("what is not a linear system is refused") {
  check_refusals(system_of, {
                                {"x*y = 1", "not linear", 2},
                                {"(1) x = 3\n(3) y = 1", "number of the equation", 0},
                                {"1.x = 3\n2.y = 1", "number of the equation"},
                                {"1. x + 2. y == 3\n2. x - 1. y == 1", "number of the equation"},
                                {"(1) - x = 3", "number of the equation"},
                                {"x(1) + x(2) = 3", "index or a factor", 1},
                                {"x + y = 2\nX - Y = 0", "X and x", 10},
                                {"x = 1,500 = y", "no meaning"},
                                {"x + y =\n3 = y", "missing"},
                                {"x = 1 +\n2y = 3", "missing"},
                                {"1)\nx = 1", "empty"},
                                {"2. x = 1", "number of the equation"},
                                {"x = 1 (2)", "number of the equation", 6},
                                {"x^2 = 1", "not linear"},
                                {"xy = 1", "\"xy\""},
                                {"1/x = 2", "dividing by a variable"},
                                {"x + y = 1\nx - y", "needs an =", 15},
                                {"x + y\nx - y = 1", "needs an ="},
                                {"x = y = 1", "no meaning"},
                                {"x =", "missing"},
                                {"x <= 1", "no meaning"},
                                {"1 = 1", "no unknown"},
                                {"d+2e-3f = 0", "variable e", 2},
                                {"2e1 + e2 = 0", "variable e"},
                                {"1,5x = 3", "comma"},
                                {"x = 1\nsomething", "\"something\""},
                                {"1 | 2 3", "one column may follow"},
                                {"1\n2", "two columns"},
                                {"[]", "two columns"},
                                {"x = 9^9^9", "limit", 4, ErrorCode::limit_exceeded},
                            });
  std::string descending = "0";
  for (int index = 3000; index > 0; --index)
    descending += " + " + std::to_string(index) + "x" + std::to_string(index);
  const matrix::System wide = matrix::parse_system(descending + " = 1");
  CHECK((wide.variables.at(2999) == "x3000" && wide.a(0, 2999) == 3000));
  CHECK(matrix::parse_system(repeated("x = 1;", 3000)).a.rows() == 3000);
  CHECK_FAILS(matrix::parse_system(repeated("x1 = 1;", 2999) + descending + " = 1"), limit_exceeded,
              "3000 x 3000");
}
