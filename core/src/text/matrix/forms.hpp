#pragma once

#include "seminum/text/matrix.hpp"
#include "text/matrix/rows.hpp"

/// The ways to write a matrix. A function that returns bool says whether the text has its form.
namespace seminum::text {

bool read_matrix_market(std::string_view text, matrix::Matrix<Rational>& a);
bool read_latex(std::string_view text, Grid& grid);
/// JSON, MATLAB, NumPy and Mathematica.
bool read_brackets(std::string_view text, Grid& grid);
/// Plain rows and CSV.
void read_table(std::string_view text, Grid& grid);
/// Moves the titles, headers and labels of a table to `skipped`.
void skip_headers(std::string_view text, Grid& grid);

/// Checks the shape and reads each cell. An augmented matrix has a column more, after its bar if there is
/// one.
matrix::Matrix<Rational> read_entries(std::string_view text, const Grid& grid, bool augmented);

/// Adds the size of an entry to a total, within limits::expression_bits.
void count_entry(const Rational& entry, double& bits);

bool read_equations(std::string_view text, matrix::System& system);

}  // namespace seminum::text
