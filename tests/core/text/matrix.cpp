#include "seminum/text/matrix.hpp"

#include "cases.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

std::string as_utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

}  // namespace

TEST_CASE("every notation gives the same matrix") {
  for (const char* text : {
           "1 -2\n3 4",
           "  1   −2\r\n\r\n  3    4\r\n",
           "1\t-2\r3\t4",
           "1,-2\n3,4",
           "1, -2,\n,,\n3, 4,",
           "1;-2;\n3;4;",
           "1 -2; 3 4",
           "1, -2; 3, 4",
           "1 -2;\n3 4;",
           "1,\t-2\n3,\t4",
           "1\t-2\n3 4",
           "\t1\t-2\n\t3\t4",
           "1\u00a0-2\n3\u00a04",
           "\"1\",\"-2\"\n\"3\",\" 4\"",
           "sep=;\n1;-2\n3;4",
           "\ufeff\"sep=:\"\r\n1:-2\r\n3:4",
           "1 | -2\n3 | 4",
           "１，－２\n３，４",
           "[[1, -2], [3, 4]]",
           "[\n [\n  1,\n  \"-2\"\n ],\n [3, 4n],\n]",
           "[1 -2; 3 4]",
           "A = [1, -2\n 3, 4];",
           "[2 - 1 -2; 6 / 2 (2 + 2)]",
           "[[ 1 -2]\n [ 3\n  4]]",
           "array([[ 1., -2.],\n       [ 3.,  4.]])",
           "np.array([[1, -2], [3, 4]], dtype=int32)",
           "[[ 1.0e+00 -2.0e+00]\n [ 3.0e+00  4.0e+00]]",
           "{{1, -2}, {3, 2^2}}",
           "((1, -2), (3, 4))",
           "[(1, -2), (3, 4)]",
           "(1 -2)\n(3 4)",
           "[ 1 -2]\n[ 3  4]",
           "matrix([1,-2],[3,4])",
           "```csv\n1,-2\n3,4\n```",
           "```json\n[[1,-2],[3,4]]\n```\n",
           "\\begin{bmatrix} 1 & -2 \\\\ 3 & \\frac{8}{2} \\end{bmatrix}",
           "$$A = \\begin{pmatrix}1&-2\\\\[2pt]3&4\\\\\\end{pmatrix}$$",
           "\\[\\left[\\begin{array}{c|c}1&-2\\\\\\hline 3&4\\end{array}\\right]\\]",
           "%%MatrixMarket matrix array integer general\n% note\n2 2\n1\n3\n-2\n4\n",
           "%%MatrixMarket MATRIX Coordinate Real General\r\n\n2 2 4\n2 2 4.\n1 1 1\n1 2 -2\n2 1 .3e1",
       }) {
    check_readings(rows_and_skipped, {{text, "1 -2; 3 4"}});
  }
}

TEST_CASE("the cells of a table decide its decimal mark together") {
  check_readings(rows_and_skipped, {
                                       {"1,5;2\n3;4,25", "3/2 2; 3 17/4"},
                                       {"1,500;2\n3;4", "3/2 2; 3 4"},
                                       {"1,500;2.5\n3;4", "1500 5/2; 3 4"},
                                       {"1.500;2,5\n1.234,5;1 000", "1500 5/2; 2469/2 1000"},
                                       {"1.500;0.250\n3;4", "3/2 1/4; 3 4"},
                                       {"1,5\t2\n1,500\t4", "3/2 2; 3/2 4"},
                                       {"1,500\t2,000,000", "1500 2000000"},
                                       {"1.500\t2", "3/2 2"},
                                       {"\"1,500\",2", "1500 2"},
                                       {"\"1,500\",\"2,5\"", "3/2 5/2"},
                                       {"1,5E+01;2\n3;4", "15 2; 3 4"},
                                       {"1,500\n2,300", "1 500; 2 300"},
                                       {"1 500\n2 300", "1 500; 2 300"},
                                       {"1\u00a0500 2", "1500 2"},
                                       {"0,5;1", "1/2 1"},
                                       {"1;2;3", "1 2 3"},
                                       {"1,2,3;4,5,6", "1 2 3; 4 5 6"},
                                       {"1\n2", "1; 2"},
                                       {"5", "5"},
                                       {"001 002", "1 2"},
                                       {"1/2 2^3 0x10", "1/2 8 16"},
                                       {"[]", ""},
                                       {"array([1, 2,\n 3])", "1 2 3"},
                                   });
  check_refusals(rows_and_skipped, {
                                       {"1,000\n2,000", "one number or two", 0},
                                       {"1 000 2\n3 4 5", "one number or two"},
                                       {"1,500, 2,500", "one number or two"},
                                       {"[1,000, 2]", "one number or two"},
                                       {"1,500\t2", "decimals or thousands"},
                                       {"1.500;2\n3;4", "decimals or thousands"},
                                       {"1,5;2.5\n1,500;4", "row 2, column 1"},
                                       {"1,2;3,4", "decimal marks or part columns"},
                                       {"1,5 2,5\n3,5 4,5", "more than one value"},
                                       {"[1 200, 3]", "more than one value"},
                                       {"1 -2;3\n4;5", "more than one value"},
                                       {"1 - 2\n3 4 5", "row 1, column 2"},
                                       {"2024-01-05,1", "date"},
                                       {"1/2/2024,1", "date"},
                                       {"(5),1", "negative"},
                                       {"Title\n(1 200)", "like a row"},
                                   });
}

TEST_CASE("a cell may be any number or expression") {
  check_readings(rows_and_skipped, {{"1 1/2,2\n-3 1/4,5%", "3/2 2; -13/4 1/20"},
                                    {"1 1/2\t0.1(6)\n0.333...\t1 ½", "3/2 1/6; 1/3 3/2"},
                                    {"0,1(6);12,5 %\n1,666...;2 1/2", "1/6 1/8; 5/3 5/2"},
                                    {"1.666...;2\n1.5;3", "5/3 2; 3/2 3"},
                                    {"1 1/2\n2 1/3", "1 1/2; 2 1/3"},
                                    {"[1 1/2; 1 ½]", "1 1/2; 1 1/2"},
                                    {"[[\"1 1/2\", 2]]", "3/2 2"},
                                    {"| a | b |\n|---|---|\n| 1 1/2 | 2 - 1 |", "3/2 1 <| a | b |>"},
                                    {"sqrt(4) 1\nabs(-3) 2", "2 1; 3 2"},
                                    {"gcd(4,6),1.500\n2,lcm(2, 3)", "2 3/2; 2 6"},
                                    {"[gcd(4, 6) 1; 2 3]", "2 1; 2 3"},
                                    {"1 2\n3 gcd(8,12)", "1 2; 3 4"},
                                    {"[1//2 -3//4]", "1/2 -3/4"}});
  check_refusals(rows_and_skipped, {{"[1 1/2, 3]", "more than one value"},
                                    {"1 3/2,2", "row 1, column 1"},
                                    {"1 1/2 + 1,2", "two ways"},
                                    {"1234 5678;1\n2;3", "more than one value"},
                                    {"1 100/3,2", "two values"},
                                    {"sqrt(2) 1\nsqrt(3) 2", "square root"},
                                    {"exp(1) exp(2)\n1 2", "row 1, column 1"},
                                    {"½ x\n1 2", "row 1, column 2"},
                                    {"5=,1", "row 1, column 1"},
                                    {"1.5-100 2", "Fortran"},
                                    {"1.5-2.5,1", "range"},
                                    {"1-1/2,1", "mixed number"},
                                    {"($5.00),1", "negative"},
                                    {"(12%),1", "negative"},
                                    {"[1; 2;; 3; 4]", "Julia"},
                                    {"| a | b |\n|---|---|\n|   | 2 |\n| 3 | 4 |", "empty"},
                                    {"1//0", "zero", 3, ErrorCode::division_by_zero}});
}

TEST_CASE("titles, headers and labels are skipped and reported") {
  check_readings(rows_and_skipped,
                 {
                     {"a,b\n1,2", "1 2 <a,b>"},
                     {"Results; final, v2\n\nx1,x2\n1,2", "1 2 <Results; final, v2> <x1,x2>"},
                     {"Table 1\n1 2 3", "1 2 3 <Table 1>"},
                     {"2024 results;;\n1;2;3", "1 2 3 <2024 results>"},
                     {"ans =\n\n 1 2", "1 2 <ans =>"},
                     {"// note\n[[1, 2]]", "1 2 <// note>"},
                     {"a,note\n1,ok\n2,new", "1; 2 <a,note> <ok, new>"},
                     {"[Data]\n1 2", "1 2 <[Data]>"},
                     {"# 1 2\n3 4", "3 4 <# 1 2>"},
                     {"名前,値\n1,2", "1 2 <名前,値>"},
                     {"\"a,\n\"\"b\"\"\",c\n1,2", "1 2 <\"a,\n\"\"b\"\"\",c>"},
                     {"r1 1 2\nr2 3 4", "1 2; 3 4 <r1, r2>"},
                     {"city;a\nNew York;1,5", "3/2 <city;a> <New York>"},
                     {",a,b\n2020,1,2\n2021,3,4", "1 2; 3 4 <,a,b> <2020, 2021>"},
                     {",0,1\n0,5,6\n1,7,8", "5 6; 7 8 <,0,1> <0, 1>"},
                     {"   a  b\n0  5  6\n1  7  8", "5 6; 7 8 <a  b> <0, 1>"},
                     {"| a | b |\n|---|--:|\n| 1 | 2 |", "1 2 <| a | b |>"},
                 });
}

TEST_CASE("a fault in a matrix is never skipped") {
  check_refusals(rows_and_skipped, {
                                       {"1 2x3 3\n4 5 6", "row 1, column 2", 3},
                                       {"l,2\n3,4", "row 1, column 1", 0},
                                       {"abc 2\n3 4", "row 1, column 1"},
                                       {"a,1\nb,2\nTotal,3", "totals", 8},
                                       {"1 x\n2 y", "row 1, column 2"},
                                       {"x 1 2", "row 1, column 1"},
                                       {"1O\n2", "row 1"},
                                       {"NaN,NaN\n1,2", "row 1"},
                                       {"#N/A,#DIV/0!\n1,2", "row 1"},
                                       {"€5,€6\n1,2", "row 1"},
                                       {"1,2\na,b\n3,4", "row 2, column 1"},
                                       {"a,1\n2,3\nc,4", "row 1, column 1"},
                                       {"1 2\n3", "row 2 lacks column 2", 5},
                                       {"1 2\n3 4 5", "row 2 has a column 3", 8},
                                       {"ann 1\nbob 2 3\ncy 4 5", "row 2"},
                                       {"1,,3\n4,5,6", "row 1, column 2: the cell is empty", 2},
                                       {"1\t\t3", "empty"},
                                       {",2\n3,4", "empty"},
                                       {"a,b,c\n1,2,\n3,4,", "column 3 is empty"},
                                       {"", "no row"},
                                       {"a b\nc d", "no row"},
                                       {"[1 2; 3 4", "never closed", 0},
                                       {"[1 2; 3 4]'", "not part of a row", 10},
                                       {"[[1, 2], 3]", "not part of a row"},
                                       {"[[[1 200]]]", "a list"},
                                       {"[[1 ... 9]]", "left out"},
                                       {"[[1, null]]", "column 2"},
                                       {"inv([1 2; 3 4])", ""},
                                       {"2\\begin{bmatrix}1\\end{bmatrix}", "outside"},
                                       {"\\begin{bmatrix}1\\end{bmatrix}^{-1}", "outside"},
                                       {"\\begin{bmatrix}1", "no \\end"},
                                       {"\\begin{bmatrix}1&&2\\end{bmatrix}", "empty"},
                                       {"PK\3\4", "CSV"},
                                       {"Title\n%%MatrixMarket matrix array real general", "banner", 7},
                                       {"1 1/0", "row 1, column 2", 4, ErrorCode::division_by_zero},
                                   });
  CHECK(matrix::parse(repeated("1 ", 9999)).columns() == 9999);
  CHECK(matrix::parse(repeated("1\n", 9999)).rows() == 9999);
  CHECK_FAILS(matrix::parse(repeated("1 1\n", 2999) + repeated("1 ", 3000)), limit_exceeded, "entries");
}

TEST_CASE("Matrix Market files have symmetries and patterns") {
  const auto read = [](std::string_view rest) {
    return rows_and_skipped("%%MatrixMarket matrix " + std::string(rest));
  };
  check_readings(
      read, {
                {"coordinate pattern symmetric\n2 2 2\n1 1\n2 1", "1 1; 1 0"},
                {"coordinate integer skew-symmetric\n2 2 1\n2 1 5", "0 -5; 5 0"},
                {"array real symmetric\n2 2\n1\n2\n3", "1 2; 2 3"},
                {"array real skew-symmetric\n2 2\n0.5", "0 -1/2; 1/2 0"},
                {"coordinate real general\n1 2 0", "0 0"},
                {"array\u00a0real general\n1\u00a01\n5", "5"},
                {"array real general\n1 6\n1.0D+02 2.5d-1 1.5-003 -.5+2 +1Q1 7.", "100 1/4 3/2000 -50 10 7"},
            });
  check_refusals(read,
                 {
                     {"coordinate complex general\n1 1 0", "\"complex\""},
                     {"array real symmetric\n1 2\n1", "square"},
                     {"coordinate real general\n2 2 1\n3 1 1", "from 1 to 2"},
                     {"coordinate real general\n2 2 2\n1 1 1", "ends"},
                     {"coordinate real general\n2 2 2\n1 1\n2 2 2 2", "lacks a value"},
                     {"array real general\n1 1\n1\n2", "more entries"},
                     {"coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1", "twice"},
                     {"array real general\n1 1\n1/2", "a value"},
                     {"array real general\n1 1\n5-3", "a value"},
                     {"array real general\n1 1\n2^3", "a value"},
                     {"array real general\n1 1\n1,000", "a value"},
                     {"array real general\n1 1\n0x10", "a value"},
                     {"array real general\n1 1\n1.5e", "a value"},
                     {"array real general\n1 1+1\n1 2", "number of columns"},
                     {"array real general\n1 1\n1.0+9999999999", "limit", 45, ErrorCode::limit_exceeded},
                     {"array integer general\n1 1\n1.5", "an integer"},
                     {"coordinate real skew-symmetric\n1 1 1\n1 1 1", "diagonal"},
                     {"coordinate real general\n99999 99999 0", "entries", -1, ErrorCode::limit_exceeded},
                 });
}

TEST_CASE("files are decoded, and positions count their own bytes") {
  for (const bool big_endian : {false, true}) {
    CHECK(rows_and_skipped(as_utf16(u"\ufeffä😀\tb\r\n−1\t2\r\n", big_endian)) == "-1 2 <ä😀\tb>");
    CHECK(rows_and_skipped(as_utf16(u"1,2\n3,4", big_endian)) == "1 2; 3 4");
    check_refusals(rows_and_skipped, {{as_utf16(u"\ufeff−1 ?", big_endian), "column 2", 8}});
  }
  CHECK(rows_and_skipped("Gr\xf6\xdf"
                         "e \x80;\x9f\n\x96"
                         "1;1\xa0"
                         "000") == "-1 1000 <Größe €;Ÿ>");
  check_refusals(rows_and_skipped, {{"\x96"
                                     "1 ?",
                                     "column 2", 3}});
}

TEST_CASE("whatever format prints of a matrix, parse reads back") {
  const matrix::Matrix<Rational> example{{1, Rational(-1, 2)}, {30, 4}};
  CHECK(matrix::format(example) == " 1  -1/2\n30     4");
  CHECK(matrix::format(example, matrix::Style::csv) == "1,-1/2\n30,4");
  CHECK(matrix::format(example, matrix::Style::latex) ==
        "\\begin{bmatrix}\n1 & -\\frac{1}{2} \\\\\n30 & 4\n\\end{bmatrix}");
  Random random(3);
  for (int round = 0; round < 600; ++round) {
    const std::size_t rows = random.below(5);
    matrix::Matrix<Rational> a(rows, rows == 0 ? 0 : random.below(5));
    for (Rational& entry : a.entries()) entry = awkward_rational(random);
    const std::string text = matrix::format(a, static_cast<matrix::Style>(round % 3));
    CAPTURE(text);
    CHECK(matrix::parse(text) == a);
  }
}
