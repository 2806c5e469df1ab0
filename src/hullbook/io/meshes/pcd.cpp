#include "hullbook/io/meshes/pcd.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "hullbook/io/error.hpp"
#include "hullbook/io/meshes/bytes.hpp"
#include "hullbook/io/meshes/mesh.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

/// Where a coordinate is in a point: among its words, or among its bytes.
struct PcdField {
    std::size_t word;
    std::size_t byte;
    BinaryType type;
};

struct PcdHeader {
    std::vector<PcdField> axes{};
    std::size_t words = 0;
    std::size_t bytes = 0;
    std::size_t points = 0;
    std::string data{};
};

/// The words after each keyword, up to and including DATA.
std::map<std::string, Names> pcd_entries(MeshLines& lines) {
    constexpr std::string_view keywords[] = {"VERSION", "FIELDS", "SIZE",      "TYPE",   "COUNT",
                                             "WIDTH",   "HEIGHT", "VIEWPOINT", "POINTS", "DATA"};
    std::map<std::string, Names> entries;
    while (!entries.contains("DATA")) {
        if (!lines.next()) {
            throw InputError(lines.line, "the PCD header has no DATA; check that it is whole");
        }
        if (!is_among(lines.words[0], keywords) || lines.words.size() < 2) {
            lines.fail("is not a line of a PCD header");
        }
        entries[std::string(lines.words[0])].assign(lines.words.begin() + 1, lines.words.end());
    }
    return entries;
}

PcdHeader read_pcd_header(MeshLines& lines, const Limits& limits, Collector& collector) {
    std::map<std::string, Names> entries = pcd_entries(lines);
    const Names& names = entries["FIELDS"];
    entries.try_emplace("COUNT", names.size(), "1");
    const auto count = [&](const std::string& keyword, std::size_t i, std::size_t most) {
        const Names& words = entries[keyword];
        const auto number = i < words.size() ? parse_count(words[i]) : std::nullopt;
        if (!number || *number > most) {
            lines.fail(fmt::format("ends a PCD header whose {} is missing or wrong", keyword));
        }
        return *number;
    };
    PcdHeader header{.points = count("POINTS", 0, SIZE_MAX), .data = entries["DATA"][0]};
    check_promised(header.points, limits, lines.line);
    entries["TYPE"].resize(names.size(), "?");
    std::vector<PcdField> fields;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const BinaryType type{lower(entries["TYPE"][i])[0], count("SIZE", i, 8)};
        fields.push_back({header.words, header.bytes, type});
        header.words += count("COUNT", i, limits.row_bytes);
        header.bytes += count("COUNT", i, limits.row_bytes) * type.bytes;
    }
    Columns taken;
    for (const std::string_view axis : {"x", "y", "z"}) {
        if (axis == "z" && !has_name(names, axis)) {
            break;
        }
        taken.push_back(has_name(names, axis) ? find_column(names, axis, lines.line)
                                              : names.size());
        if (taken.back() == names.size() || !fields[taken.back()].type.is_known() ||
            count("COUNT", taken.back(), SIZE_MAX) != 1 || header.bytes > limits.row_bytes) {
            lines.fail(fmt::format("ends a PCD header that has no usable field {}", axis));
        }
        header.axes.push_back(fields[taken.back()]);
    }
    if (taken.size() < names.size() && collector.columns().empty()) {
        collector.note("columns", fmt::format("took the fields {} of {}",
                                              list_columns(names, taken), list_names(names)));
    }
    return header;
}

}  // namespace

bool starts_pcd(std::string_view head) {
    while (head.starts_with('#') && first_line(head).size() < head.size()) {
        head.remove_prefix(first_line(head).size() + 1);
    }
    return (head.starts_with("VERSION ") || head.starts_with("FIELDS ")) &&
           head.find("\nSIZE ") != std::string_view::npos;
}

bool starts_binary_pcd(std::string_view start) {
    return starts_pcd(start) &&
           start.substr(std::min(start.find("\nDATA "), start.size())).starts_with("\nDATA binary");
}

void read_text_pcd(Source& source, Collector& collector) {
    MeshLines lines(source);
    const PcdHeader header = read_pcd_header(lines, source.limits(), collector);
    if (header.data != "ascii") {
        lines.fail("is not 'DATA ascii', yet the file is text");
    }
    std::vector<double> point;
    for (std::size_t i = 0; i < header.points; ++i) {
        lines.require_next(i, header.points, "points");
        if (lines.words.size() != header.words) {
            lines.fail(fmt::format("is not the {} numbers that the header promises", header.words));
        }
        point.clear();
        for (const PcdField& axis : header.axes) {
            point.push_back(collector.number(lines.words[axis.word], lines.line));
        }
        collector.add_position(point, point.size(), lines.line);
    }
    lines.require_end();
}

void read_binary_pcd(std::istream& input, const Limits& limits, Collector& collector) {
    std::string text;
    for (std::string line; !line.starts_with("DATA ") && std::getline(input, line);) {
        std::erase(line, '\r');
        text.append(line).push_back('\n');
    }
    Source source(text, 1, limits);
    MeshLines lines(source);
    const PcdHeader header = read_pcd_header(lines, limits, collector);
    if (header.data != "binary") {
        lines.fail(
            "marks a compressed PCD file, which is not read; convert it with "
            "'pcl_convert_pcd_ascii_binary IN out.pcd 1'");
    }
    check_size(std::uint64_t{header.points} * header.bytes, limits, lines.line);
    std::string bytes(header.bytes, '\0');
    std::vector<double> point;
    for (std::size_t i = 0; i < header.points; ++i) {
        if (!input.read(bytes.data(), std::ssize(bytes))) {
            lines.fail(fmt::format("is followed by {} of {} points; check that the file is whole",
                                   i, header.points));
        }
        point.clear();
        for (const PcdField& axis : header.axes) {
            point.push_back(
                axis.type.value_in(std::string_view(bytes).substr(axis.byte, axis.type.bytes)));
        }
        collector.add_position(point, point.size(), lines.line);
    }
    // PCL pads the file with up to a page of zeros.
    for (std::size_t spare = 0; input.peek() != std::istream::traits_type::eof(); ++spare) {
        if (const int c = input.get(); spare == 1 << 16 || (c != 0 && c != '\n')) {
            lines.fail("is followed by more data than the header promises; check its counts");
        }
    }
}

}  // namespace hullbook::io
