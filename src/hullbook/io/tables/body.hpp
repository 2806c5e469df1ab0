/// \file
/// The rows of a table that must each give a point.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/tables/rows.hpp"

namespace hullbook::io {

/// Where the points of a table are.
struct Layout {
    char separator = ' ';                ///< As for split_row.
    std::size_t width = 0;               ///< The fields in a row, apart from empty ones at its end.
    std::vector<std::size_t> columns{};  ///< Those of the numbers, or the one of WKT.
    bool ragged = false;                 ///< Whether rows may have more fields than `width`.
    std::string header{};                ///< May recur, as it does when files are joined.
    bool ends_in_offset = false;  ///< Whether a row of a program means a.x + b <= 0, as in Qhull.
    std::size_t relation = SIZE_MAX;  ///< A column whose name says that it holds <= or >=.
};

/// Turns rows into points. A row is a point, a comment or an error: none is passed over.
class BodyReader {
public:
    /// Delivers to `collector`, which must outlive the reader.
    BodyReader(Layout layout, const Limits& limits, Collector& collector);

    /// Collects the points of one row.
    /// \throws InputError if it does not fit the layout.
    void read(const Row& row);

    /// Reads all the rows that are left in the source, and makes the checks that need them all.
    void read_rest(Source& source);

    /// Counts rows of separators alone, which are always passed over, if missing values are too.
    void count_empty_rows(const Row& below);

    /// Whether the row gives the units of the coordinates, as one under the header may.
    bool is_units(const Row& row);

private:
    void read_plain_rows(Source& source);
    bool fits(const Row& row);
    [[nodiscard]] bool says_at_least(const Row& row) const;
    [[noreturn]] void fail_shape(const Row& row);
    void refuse_label_like_comment(const Row& row);
    void refuse_summary(const Row& row) const;

    Layout layout_;
    Limits limits_;
    Collector& collector_;
    DecimalReader decimals_;
    std::vector<double> cells_;
    bool may_be_plain_;
    Fields fields_;
    std::vector<double> numbers_;
};

}  // namespace hullbook::io
