#include "hullbook/io/meshes/stl.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "hullbook/io/error.hpp"
#include "hullbook/io/meshes/bytes.hpp"
#include "hullbook/io/meshes/mesh.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {

bool starts_text_stl(std::string_view head) {
    const std::string start = lower(head.substr(0, 1024));
    const auto rest = tokens(std::string_view(start).substr(first_line(start).size()), " \t\n");
    return start.starts_with("solid") && !rest.empty() &&
           (rest[0] == "facet" || rest[0] == "endsolid");
}

void read_text_stl(Source& source, Collector& collector) {
    MeshLines lines(source);
    const auto is = [&](std::string_view word) { return lower(lines.words[0]) == word; };
    const auto advance = [&] {
        if (!lines.next()) {
            throw InputError(lines.line, "the file ends before 'endsolid'; check that it is whole");
        }
    };
    const auto expect = [&](std::string_view word) {
        if (!is(word)) {
            lines.fail(fmt::format("stands where STL needs '{}'", word));
        }
    };
    while (lines.next()) {
        expect("solid");
        for (advance(); !is("endsolid");) {
            for (const std::string_view word :
                 {"facet", "outer", "vertex", "vertex", "vertex", "endloop", "endfacet"}) {
                expect(word);
                if (word == "vertex") {
                    lines.collect(1, 3, collector);
                }
                advance();
            }
        }
    }
}

void read_binary_stl(std::istream& input, const Limits& limits, Collector& collector) {
    std::string bytes(stl_header_size, '\0');
    input.read(bytes.data(), stl_header_size);
    const std::uint64_t count = unsigned_in(bytes.substr(80));
    const auto fail = [&](std::string_view cause) {
        throw InputError(
            1, fmt::format("this is binary data; as STL, its header promises {} triangles, but {}",
                           count, cause));
    };
    if (count > limits.points / 3) {
        fail(
            fmt::format("the limit is {} points. If it is in another format, export the points as "
                        "CSV, PLY or npy",
                        limits.points));
    }
    constexpr std::streamsize record_size = 50;  // a normal, three corners and two spare bytes
    for (std::uint64_t done = 0; done < count; ++done) {
        if (!input.read(bytes.data(), record_size)) {
            fail(
                fmt::format("it ends after {}; check that it is whole, or if it is in another "
                            "format, export the points as CSV, PLY or npy",
                            done));
        }
        for (std::size_t corner = 1; corner <= 3; ++corner) {
            std::array<double, 3> point{};
            for (std::size_t j = 0; j < 3; ++j) {
                point[j] = real_in(std::string_view(bytes).substr(12 * corner + 4 * j, 4));
                if (std::isinf(point[j])) {
                    fail(fmt::format("triangle {} has the coordinate {}, which is not finite",
                                     done + 1, point[j]));
                }
            }
            collector.add_position(point, 3, 1);
        }
    }
    if (input.peek() != std::istream::traits_type::eof()) {
        fail(
            "there is more after them; check the count, or if it is in another format, export the "
            "points as CSV, PLY or npy");
    }
}

}  // namespace hullbook::io
