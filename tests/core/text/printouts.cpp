#include "cases.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

std::string rows_alone(std::string_view text) {
  const std::string all = rows_and_skipped(text);
  return all.substr(0, all.find(" <"));
}

}  // namespace

TEST_CASE("what R prints is read") {
  for (const char* text :
       {"     [,1] [,2]\n[1,]    5   -6\n[2,]    7    8", "[,1] [,2]\n[1,] 5 -6\n[2,] 7 8\n",
        "[1,]    5   -6\n[2,]    7    8", "> A\n     a  b\n[1,] 5 -6\n[2,] 7  8\n> ",
        "     a   \n[1,] 5 -6\n[2,] 7  8", "      [,1] [,2]\nrow a    5   -6\nrow b    7    8",
        "  a  b\nx 5 -6\ny 7  8", "  a  b\n1 5 -6\n2 7  8", "  1  2\n1 5 -6\n2 7  8",
        "      [,1] [,2]\n [9,]    5   -6\n[10,]    7    8",
        "     [,1]\n[1,]    5\n[2,]    7\n     [,2]\n[1,]   -6\n[2,]    8",
        "  first\n1     5\n2     7\n  second\n1     -6\n2      8", "\"a\" \"b\"\n\"1\" 5 -6\n\"2\" 7 8",
        "# A tibble: 2 × 2\n      a     b\n  <dbl> <dbl>\n1     5    -6\n2     7     8",
        "       a     b\n   <num> <num>\n1:     5    -6\n2:     7     8"})
    check_readings(rows_alone, {{text, "5 -6; 7 8"}});
  check_readings(rows_and_skipped,
                 {{"     [,1]\n[1,]    5", "5 <[,1]> <[1,]>"}, {"[1] 5 6\n[3] 7", "5 6 7"}});
  check_readings(rows_alone,
                 {{"2 x 2 sparse Matrix of class \"dgCMatrix\"\n        \n[1,] 5 .\n[2,] . 8", "5 0; 0 8"}});
  check_refusals(
      rows_alone,
      {{"     [,1] [,2]\n[1,]    5\n[2,]    7", "row 1 has 1 columns"},
       {"     [,1] [,2]\n[1,]    5    6\n[2,]    7", "row 2 lacks column 2"},
       {"     [,1] [,2]\n[1,]    5   NA", "row 1, column 2"},
       {"     [,1]\n[1,]    5\n     [,3]\n[1,]    6", "column 2 should come"},
       {"     [,1]\n[1,]    5\n[2,]    7\n     [,2]\n[1,]    6", "has 1 rows"},
       {"     [,1]\n[1,]    5\n     [,1]\n[1,]    6", "second table"},
       {"     [,1]\n[1,]    5\n[2,]    7\n5 6", "no rows"},
       {", , 1\n\n     [,1]\n[1,]    5\n\n, , 2\n\n     [,1]\n[1,]    6", ""},
       {"  a\nx 5\ny 7\n  b\nx 6\nz 8", "another label"},
       {"a b\n1 5 6\n2 7 8", "number the rows"},
       {"     [,1]\n[1,]    5\n [ reached getOption(\"max.print\") -- omitted 9 rows ]", "left out"},
       {"# A tibble: 30 × 1\n      a\n  <dbl>\n1     5\n# ℹ 29 more rows", "30 x 1"}});
}

TEST_CASE("what pandas prints is read") {
  for (const char* text :
       {"   0  1\n0  5 -6\n1  7  8", "0  1\n0  5 -6\n1  7  8", "  0 1\n0 5 -6\n1 7 8",
        "   0  1\n3  5 -6\n9  7  8", "   0  1\na  5 -6\nb  7  8", "      a  b\n2020  5 -6\n2021  7  8",
        "   2020  2021\nx     5    -6\ny     7     8", "   col 1  col 2\n0      5     -6\n1      7      8",
        "          a    b\nNew York  5 -6.0\nOslo      7  8.0",
        "      a  b\nyear      \n2020  5 -6\n2021  7  8", "kind  a  b\nyear      \n2020  5 -6\n2021  7  8",
        "k  a  \\\ni      \n1  5   \n2  7   \n\nk  b  \ni     \n1 -6  \n2  8  ",
        "col 1  col 2\n0      5     -6\n1      7      8", "     a  b\nx 1  5 -6\n  2  7  8",
        "   0  \\\n0  5   \n1  7   \n\n   1  \n0 -6  \n1  8  ",
        "In [2]: df\nOut[2]: \n   0  1\n0  5 -6\n1  7  8\n\n[2 rows x 2 columns]",
        "Out[3]: array([[5, -6],\n               [7, 8]])",
        "|    |   0 |   1 |\n|---:|----:|----:|\n|  0 |   5 |  -6 |\n|  1 |   7 |   8 |"})
    check_readings(rows_alone, {{text, "5 -6; 7 8"}});
  check_readings(rows_and_skipped, {{"   0  1\n0  5  6", "5 6 <0  1> <0>"},
                                    {"   0\n0  5\n1  7", "5; 7 <0> <0, 1>"},
                                    {"0    5\n1    7\ndtype: int64", "5; 7 <dtype: int64> <0, 1>"},
                                    {"      a\n2020  5\n2021  7", "5; 7 <a> <2020, 2021>"},
                                    {"Ab:\nr0   9   7\nr1   8   0", "9 7; 8 0 <Ab:> <r0, r1>"},
                                    {"> A\nr 1 2", "1 2 <> A> <r>"},
                                    {"a 2 1\nb 10.5 4", "2 1; 21/2 4 <a, b>"},
                                    {"  a b\nx 1 2\n;\ny 3 4", "1 2; 3 4 <a b> <x, y>"},
                                    {"Matrix A\n1 5 6\n2 7 8", "1 5 6; 2 7 8 <Matrix A>"},
                                    {"  0  1\n  0  5", "0 1; 0 5"}});
  check_refusals(rows_alone,
                 {{"   2  3\n4  5  6\n7  8  9", "row 2 has a column 3"},
                  {"a 1 2\nb\nc 3 4", "row 2"},
                  {"a b\nk\na b", "no row"},
                  {"0 1\n0 5 6\n1 7 8", "row 2 has a column 3"},
                  {"   0    1\n0  5  NaN\n1  7  8.0", "row 1, column 2"},
                  {"    0   1\n0   5   6\n.. ..  ..\n99  7   8\n\n[100 rows x 2 columns]", "left out"},
                  {"   0  ...  99\n0  5  ...   6\n1  7  ...   8", "left out"},
                  {"   0  1\n0  5  6\n\n[2 rows x 2 columns]", "2 x 2"}});
}

TEST_CASE("what Julia prints is read") {
  check_readings(rows_alone, {{"2×2 Matrix{Int64}:\n 1  2\n 3  4", "1 2; 3 4"},
                              {"julia> A = [1 2]\n1×2 Array{Float64,2}:\n 1.0  2.0e-1\n\njulia>", "1 1/5"},
                              {"2×2 Matrix{Rational{Int64}}:\n 1//2  -2//3\n 3//1   4", "1/2 -2/3; 3 4"},
                              {"3-element Vector{Int64}:\n 1\n 2\n 3", "1; 2; 3"},
                              {"1×2 adjoint(::Vector{Int64}) with eltype Int64:\n 1  2", "1 2"},
                              {"2×2 BitMatrix:\n 1  0\n 0  1", "1 0; 0 1"},
                              {"2×2 Diagonal{Int64, Vector{Int64}}:\n 1  ⋅\n ⋅  2", "1 0; 0 2"},
                              {"Rational{Int64}[1//2 1; 0 2]", "1/2 1; 0 2"},
                              {"2×2 matrix and right side:\n1 2 3\n4 5 6", "1 2 3; 4 5 6"}});
  check_refusals(rows_alone, {{"9×2 Matrix{Int64}:\n 1  2\n ⋮\n 3  4", "left out"},
                              {"1×99 Matrix{Int64}:\n 1  2  …  9", "left out"},
                              {"3×2 Matrix{Int64}:\n 1  2\n 3  4", "3 x 2", 0},
                              {"1×1×2 Array{Int64, 3}:\n[:, :, 1] =\n 1", "dimensions"},
                              {"1 ⋅\n⋅ 2", "row 1"}});
}

TEST_CASE("what MATLAB and Octave print is read") {
  check_readings(rows_and_skipped, {{"A =\n\n   1.0e+03 *\n\n    1.0000    2.5000\n    0.0030    4.0000",
                                     "1000 2500; 3 4000 <A => <1.0e+03 *>"}});
  check_readings(
      rows_alone,
      {{"1.0e-03 *\n 1.0000 0", "1/1000 0"},
       {">> A\n\nA =\n\n  1×2 int32 row vector\n\n   1   2\n\n>> ", "1 2"},
       {"A = 1×2\n   1   2", "1 2"},
       {"ans =\n\n  Columns 1 through 2\n\n   1   2\n   4   5\n\n  Column 3\n\n   3\n   6\n", "1 2 3; 4 5 6"},
       {"x =\n\n   1.0e+02 *\n\n Columns 1 and 2:\n\n   0.01   0.02\n\n Columns 3 through 5:\n\n   0.03   "
        "0.04   1.00",
        "1 2 3 4 100"},
       {"Column 1\n5\n6", "5; 6"}});
  check_refusals(rows_alone, {{"Columns 1 through 2\n1 2\nColumn 4\n3", "column 3 is missing"},
                              {"Columns 3 through 4\n1 2", "column 1 is missing"},
                              {"Columns 1 through 2\n1 2\n4 5\nColumn 3\n3", "has 1 rows"},
                              {"Columns 1 through 2\n1 2\n4\nColumn 3\n3\n5 6", "row 2 lacks column 2"},
                              {"Columns 1 through 3\n1 2", "not 3"},
                              {"1 2\n1.0e+03 *\n3 4", "row 2"},
                              {"   (1,1)        5\n   (2,2)        6", ""}});
  CHECK(matrix::parse_system("A =\n\n   1.0e+03 *\n\n    1.0000    2.5000").b[0] == 2500);
}

TEST_CASE("what SymPy and Sage print is read") {
  for (const char* text :
       {"⎡5  -6⎤\n⎢     ⎥\n⎣7  8 ⎦", "A =\n⎡5 -6⎤\n⎣7  8⎦", "⎛ 5 -6⎞\n⎝ 7  8⎠", "[5  -6]\n[     ]\n[7  8 ]",
        "Matrix([\n[5, -6],\n[7,  8]])", "ImmutableDenseMatrix([[5, -6], [7, 8]])",
        "sage: A\n[ 5|-6]\n[--+--]\n[ 7| 8]", "[ 5 -6]\n[-----]\n[ 7  8]", "matrix(QQ, [[5, -6], [7, 8]])",
        "matrix(2, 2, [5, -6, 7, 8])", "A = Matrix(ZZ, 2, [5, -6,\n 7, 8])",
        "matrix(QQ,2,2,[[5,-6],[7,8]], sparse=True)"})
    check_readings(rows_alone, {{text, "5 -6; 7 8"}});
  check_readings(rows_and_skipped,
                 {{"⎡     -11 ⎤\n⎢1/2  ────⎥\n⎢      13 ⎥\n⎢         ⎥\n⎣ 3    4  ⎦", "1/2 -11/13; 3 4"},
                  {"[11   ]\n[--  2]\n[13   ]", "11/13 2"},
                  {"matrix(3, 1, [1, 2, 3])", "1; 2; 3"},
                  {"matrix(GF(7), [[1, 2]])", "1 2 <GF(7)>"}});
  check_refusals(rows_alone, {{"matrix(2, 2, [1, 2, 3])", "3 entries"},
                              {"matrix(2, 3, [1, 2, 3, 4])", "4 entries"},
                              {"matrix(2, 3, [[1, 2], [3, 4]])", "2 x 3"},
                              {"matrix(0, [1])", "0 x 1"},
                              {"⎡1  2⎤\n⎢    ⎥\n⎣3  4", "two brackets"},
                              {"⎡ 2⎤\n⎢3 ⎥\n⎢  ⎥\n⎣1 ⎦", "several lines"},
                              {"⎡1  √2⎤\n⎣3  4 ⎦", "square root"},
                              {"⎡    1⎤\n⎢──  2⎥\n⎣13   ⎦", "above"},
                              {"\\begin{bmatrix}1 & \\cdots & 9\\end{bmatrix}", "left out"}});
}
