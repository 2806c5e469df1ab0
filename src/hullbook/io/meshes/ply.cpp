#include "hullbook/io/meshes/ply.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "hullbook/io/error.hpp"
#include "hullbook/io/meshes/bytes.hpp"
#include "hullbook/io/meshes/mesh.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

constexpr std::size_t longest_header = 1 << 20;

struct Type {
    std::string_view name;
    std::string_view sized_name;
    std::size_t bytes;
    char kind;  // as in BinaryType
};

constexpr Type types[] = {{"char", "int8", 1, 'i'},     {"uchar", "uint8", 1, 'u'},
                          {"short", "int16", 2, 'i'},   {"ushort", "uint16", 2, 'u'},
                          {"int", "int32", 4, 'i'},     {"uint", "uint32", 4, 'u'},
                          {"float", "float32", 4, 'f'}, {"double", "float64", 8, 'f'}};

struct Property {
    std::string name;
    const Type* type;
    const Type* length;  // null unless it is a list
};

struct Element {
    std::string name;
    std::size_t count;
    std::vector<Property> properties{};
};

struct PlyHeader {
    std::string format;
    std::vector<Element> elements;
    std::size_t vertices = 0;
    std::size_t coordinates = 0;
};

const Type* type_at(const MeshLines& lines, std::size_t i) {
    for (const Type& type : types) {
        if (lines.words[i] == type.name || lines.words[i] == type.sized_name) {
            return &type;
        }
    }
    lines.fail("names a type that PLY does not have");
}

/// 0, 1 or 2 for x, y or z of a vertex, and otherwise npos.
std::size_t axis_of(const Element& element, const Property& property) {
    const bool plain =
        element.name == "vertex" && property.length == nullptr && property.name.size() == 1;
    return plain ? std::string_view("xyz").find(lower(property.name)) : std::string_view::npos;
}

PlyHeader read_header(MeshLines& lines, const Limits& limits) {
    PlyHeader header;
    lines.next();
    for (std::size_t items = 0; lines.next() && items < longest_header / 16; ++items) {
        const std::vector<std::string_view>& words = lines.words;
        if (words[0] == "format" && words.size() > 1) {
            header.format = words[1];
        } else if (words[0] == "element" && words.size() == 3) {
            if (words[1] == "vertex") {
                if (std::ranges::count(header.elements, words[1], &Element::name) > 0) {
                    lines.fail("declares the vertices a second time; keep one such element");
                }
                header.vertices = lines.count(2);
                check_promised(header.vertices, limits, lines.line);
            }
            header.elements.push_back({std::string(words[1]), lines.count(2)});
        } else if (words[0] == "property" && !header.elements.empty() &&
                   words.size() == (words.size() > 1 && words[1] == "list" ? 5 : 3)) {
            Element& element = header.elements.back();
            element.properties.push_back({std::string(words.back()),
                                          type_at(lines, words.size() - 2),
                                          words.size() == 5 ? type_at(lines, 2) : nullptr});
            const std::size_t axis = axis_of(element, element.properties.back());
            const std::size_t bit = axis < 3 ? std::size_t{1} << axis : 0;
            if ((header.coordinates & bit) != 0) {
                lines.fail("declares a coordinate a second time; rename one of the two");
            }
            header.coordinates |= bit;
        } else if (words[0] == "end_header") {
            if (header.coordinates != 0b111 && header.coordinates != 0b011) {
                lines.fail("ends a header that has no element 'vertex' with x and y");
            }
            header.coordinates = header.coordinates == 0b111 ? 3 : 2;
            std::erase_if(header.elements,
                          [](const Element& element) { return element.properties.empty(); });
            return header;
        } else if (words[0] != "comment" && words[0] != "obj_info") {
            lines.fail("is not a line of a PLY header");
        }
    }
    throw InputError(lines.line, "the header has no 'end_header'; check that the file is whole");
}

/// Reads one item. `take(type, is_needed, axis)` returns its next value, which must be finite if
/// needed. Returns the values that are coordinates.
std::array<double, 3> read_item(const PlyHeader& header, const Element& element, const auto& take,
                                std::size_t line) {
    std::array<double, 3> point{};
    for (const Property& property : element.properties) {
        const std::size_t axis = axis_of(element, property);
        const bool names_vertices =
            property.length != nullptr && property.name.starts_with("vertex_ind");
        const double length = property.length != nullptr ? take(*property.length, true, 3) : 1;
        for (std::uint64_t i = 0; static_cast<double>(i) < length; ++i) {
            const double value = take(*property.type, names_vertices, axis);
            if (axis < 3) {
                point[axis] = value;
            } else if (names_vertices &&
                       (value < 0 || value >= static_cast<double>(header.vertices))) {
                throw InputError(
                    line,
                    fmt::format(
                        "a face names vertex {}, and there are {}; check the counts in the header",
                        value, header.vertices));
            }
        }
    }
    return point;
}

}  // namespace

bool starts_binary_ply(std::string_view start) {
    return (start.starts_with("ply\n") || start.starts_with("ply\r")) &&
           start.substr(0, start.find("end_header")).find("\nformat binary") !=
               std::string_view::npos;
}

void read_text_ply(Source& source, Collector& collector) {
    MeshLines lines(source);
    const PlyHeader header = read_header(lines, source.limits());
    if (header.format != "ascii") {
        throw InputError(lines.line, "the header's format is not 'ascii', yet the file is text");
    }
    for (const Element& element : header.elements) {
        const std::string items = excerpt(element.name) + " items";
        for (std::size_t i = 0; i < element.count; ++i) {
            lines.require_next(i, element.count, items);
            std::size_t word = 0;
            std::array<std::string_view, 3> numerals;
            const auto take = [&](const Type&, bool needed, std::size_t axis) {
                if (word++ == lines.words.size()) {
                    lines.fail(
                        fmt::format("is too short for one of the {}; check the counts, and that "
                                    "the file is whole",
                                    items));
                }
                if (axis < 3) {
                    numerals[axis] = lines.words[word - 1];
                }
                return needed ? parse_finite(lines.words[word - 1], lines.line) : 0;
            };
            std::array<double, 3> point = read_item(header, element, take, lines.line);
            if (element.name == "vertex") {
                for (std::size_t j = 0; j < header.coordinates; ++j) {
                    point[j] = collector.number(numerals[j], lines.line);
                }
                collector.add_position(std::span(point).first(header.coordinates),
                                       header.coordinates, lines.line);
            }
            if (word < lines.words.size()) {
                lines.fail(fmt::format(
                    "is too long for one of the {}; check the counts in the header", items));
            }
        }
    }
    lines.require_end();
}

void read_binary_ply(std::istream& input, const Limits& limits, Collector& collector) {
    std::string text;
    for (char c = 0;
         !text.ends_with("\nend_header\n") && text.size() < longest_header && input.get(c);) {
        text.append(c == '\r' ? 0 : 1, c);
    }
    Source source(text, 1, limits);
    MeshLines lines(source);
    const PlyHeader header = read_header(lines, limits);
    const bool big_endian = header.format == "binary_big_endian";
    if (!big_endian && header.format != "binary_little_endian") {
        throw InputError(lines.line, excerpt(header.format) + " is not a format of PLY");
    }
    std::uint64_t size = text.size();
    for (const Element& element : header.elements) {
        for (std::size_t i = 0; i < element.count; ++i) {
            const auto fail = [&](std::string_view cause) {
                throw InputError(lines.line,
                                 fmt::format("in the data after this line, {} number {} of {} {}",
                                             excerpt(element.name), i + 1, element.count, cause));
            };
            const auto take = [&](const Type& type, bool needed, std::size_t axis) {
                std::array<char, 8> bytes{};
                check_size(size += type.bytes, limits, lines.line);
                if (!input.read(bytes.data(), static_cast<std::streamsize>(type.bytes))) {
                    fail(
                        "is cut short; check that the file is whole, and that the counts are "
                        "right");
                }
                const double value = BinaryType{type.kind, type.bytes, big_endian}.value_in(
                    {bytes.data(), type.bytes});
                const bool missing = axis < 3 && std::isnan(value);
                if ((needed || axis < 3) && !std::isfinite(value) &&
                    !(missing && collector.skips_missing())) {
                    fail(fmt::format("has {}, which is not finite{}", value,
                                     missing ? "; --skip-missing leaves out all such" : ""));
                }
                return value;
            };
            const std::array<double, 3> point = read_item(header, element, take, lines.line);
            if (element.name == "vertex") {
                collector.add_position(std::span(point).first(header.coordinates),
                                       header.coordinates, lines.line);
            }
        }
    }
    // Some writers end the file with a line break.
    for (int spare = 0; input.peek() != std::istream::traits_type::eof(); ++spare) {
        if (const int c = input.get(); spare == 2 || (c != '\n' && c != '\r')) {
            throw InputError(lines.line,
                             "there is more data than the header promises; check its counts");
        }
    }
}

}  // namespace hullbook::io
