#include "hullbook/io/tables/npy.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <vector>

#include "hullbook/io/error.hpp"
#include "hullbook/io/meshes/bytes.hpp"
#include "hullbook/io/meshes/mesh.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

struct NpyHeader {
    BinaryType type;
    bool by_columns = false;
    std::size_t rows = 0;
    std::size_t columns = 0;
};

[[noreturn]] void fail_npy(std::string_view cause) {
    throw InputError(1, fmt::format("this NumPy array (npy) {}", cause));
}

/// Reads a block at a time, so that a false size takes no memory.
void take_bytes(std::istream& input, std::size_t count, std::string& bytes) {
    for (bytes.clear(); bytes.size() < count;) {
        const std::size_t done = bytes.size();
        bytes.resize(std::min<std::size_t>(count, done + (1 << 16)));
        if (!input.read(&bytes[done], static_cast<std::streamsize>(bytes.size() - done))) {
            fail_npy("is cut short; check that the file is whole");
        }
    }
}

/// The text after a key of the header, which is a dictionary in Python's notation.
std::string_view entry_of(std::string_view header, std::string_view key) {
    const std::size_t colon = header.find(':', header.find(key));
    if (colon == std::string_view::npos) {
        fail_npy(fmt::format("has no {} in its header; save it again", key));
    }
    return trim(header.substr(colon + 1));
}

BinaryType type_of(std::string_view entry) {
    const bool plain = entry.size() > 4 && entry[0] == '\'' && entry[4] == '\'';
    const BinaryType type{plain ? entry[2] : '?',
                          plain ? parse_count(entry.substr(3, 1)).value_or(0) : 0,
                          plain && entry[1] == '>'};
    if (!type.is_known()) {
        fail_npy(
            "holds neither integers nor floats of 32 or 64 bits; save a.astype(float), or for "
            "named fields numpy.column_stack([a['x'], a['y']])");
    }
    return type;
}

NpyHeader read_npy_header(std::istream& input, const Limits& limits) {
    constexpr std::size_t longest = 1 << 20;
    constexpr std::size_t widest = 1000;
    std::string text;
    take_bytes(input, 8, text);
    take_bytes(input, text[6] == 1 ? 2 : 4, text);
    take_bytes(input, std::min<std::size_t>(unsigned_in(text), longest), text);
    NpyHeader header{type_of(entry_of(text, "'descr'")),
                     entry_of(text, "'fortran_order'").starts_with("True")};
    std::string_view shape = entry_of(text, "'shape'");
    shape = shape.substr(0, shape.find(')') + 1);
    std::vector<std::string_view> sizes = tokens(shape, "(), L");
    if (sizes.size() == 3 && sizes[1] == "1") {  // as OpenCV gives a contour
        sizes.erase(sizes.begin() + 1);
    }
    if (sizes.size() != 2 || !parse_count(sizes[0]) || !parse_count(sizes[1])) {
        fail_npy(
            fmt::format("has the shape {}; save one of shape (n, d), with d numbers for each "
                        "of n points or rows",
                        excerpt(shape)));
    }
    header.rows = parse_count(sizes[0]).value_or(0);
    header.columns = parse_count(sizes[1]).value_or(0);
    if (header.columns > widest) {
        fail_npy(fmt::format("has the shape {}; if each column is a point, save its transpose",
                             excerpt(shape)));
    }
    check_promised(header.rows, limits, 1);
    check_size(std::uint64_t{header.rows} * header.columns * header.type.bytes, limits, 1);
    return header;
}

}  // namespace

bool starts_npy(std::string_view start) {
    return start.starts_with("\x93NUMPY");
}

void read_npy(std::istream& input, const Limits& limits, Collector& collector) {
    const auto [type, by_columns, rows, columns] = read_npy_header(input, limits);
    std::string bytes;
    take_bytes(input, by_columns ? rows * columns * type.bytes : 0, bytes);
    std::vector<double> numbers(columns);
    for (std::size_t i = 0; i < rows; ++i) {
        if (!by_columns) {
            take_bytes(input, columns * type.bytes, bytes);
        }
        for (std::size_t j = 0; j < columns; ++j) {
            const std::string_view cell = std::string_view(bytes).substr(
                (by_columns ? j * rows + i : j) * type.bytes, type.bytes);
            // Not every integer of 64 bits is a double.
            numbers[j] = type.kind != 'f' && collector.wants_typed()
                             ? collector.number(type.digits_in(cell), 1)
                             : type.value_in(cell);
        }
        collector.add_position(numbers, columns, 1);
    }
    if (input.peek() != std::istream::traits_type::eof()) {
        fail_npy("has more data after it; save one array to a file");
    }
}

}  // namespace hullbook::io
