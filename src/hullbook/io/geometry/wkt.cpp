#include "hullbook/io/geometry/wkt.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "hullbook/io/error.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/text/scanner.hpp"

namespace hullbook::io {
namespace {

// clang-format off
constexpr std::string_view types[] = {
    "point", "linestring", "linearring", "polygon", "triangle", "tin", "polyhedralsurface",
    "multipoint", "multilinestring", "multipolygon", "geometrycollection", "geomcollection",
    "circularstring", "compoundcurve", "curvepolygon", "multicurve", "multisurface"};
// clang-format on
constexpr std::string_view dimension_tags[] = {"z", "m", "zm"};

/// What comes before the brackets of a geometry.
struct Heading {
    std::string_view type;
    std::string tag;     // empty, or one of dimension_tags
    std::size_t length;  // in the text
};

std::string letters_at(std::string_view text, std::size_t start) {
    text.remove_prefix(start);
    return lower({text.begin(), std::ranges::find_if_not(text, is_letter)});
}

std::size_t after_space(std::string_view text, std::size_t start) {
    return std::min(text.find_first_not_of(" \t\n", start), text.size());
}

/// Parses `[SRID=n;] TYPE [Z|M|ZM]`. PostGIS joins the tag to the type, as in POINTM.
std::optional<Heading> heading_of(std::string_view text) {
    std::size_t at = 0;
    std::string word = letters_at(text, at);
    if (word == "srid") {
        at = text.find_first_not_of("=-0123456789 ", word.size());
        if (at == std::string_view::npos || text[at] != ';') {
            return std::nullopt;
        }
        at = after_space(text, at + 1);
        word = letters_at(text, at);
    }
    const auto* type =
        std::ranges::find_if(types, [&](std::string_view name) { return word.starts_with(name); });
    if (type == std::end(types)) {
        return std::nullopt;
    }
    at = after_space(text, at + word.size());
    std::string tag = word.substr(type->size());
    if (tag.empty() && is_among(letters_at(text, at), dimension_tags)) {
        tag = letters_at(text, at);
        at = after_space(text, at + tag.size());
    }
    const bool has_body = text.substr(at).starts_with('(') || letters_at(text, at) == "empty";
    if (!has_body || !(tag.empty() || is_among(tag, dimension_tags))) {
        return std::nullopt;
    }
    return Heading{*type, tag, at};
}

/// Whether the geometry names WGS 84, NAD83 or ETRS89, whose x is a longitude.
bool is_on_globe(std::string_view text) {
    constexpr std::string_view systems[] = {"srid=4326;", "srid=4269;", "srid=4258;", "srid=4979;"};
    return is_among(lower(text.substr(0, systems[0].size())), systems);
}

/// Only vertices matter to a hull, so one grammar serves all types:
///
///     geometry = heading body
///     body     = EMPTY | "(" part { "," part } ")"
///     part     = geometry | body | number number { number }
class Parser {
public:
    Parser(Source& source, Collector& collector) : source_(source), collector_(collector) {}

    void geometry(std::size_t depth, std::string_view outer_tag) {
        std::optional<Heading> heading = heading_of(source_.peek(lookahead));
        if (!heading) {
            fail_expecting(source_, "a WKT geometry such as POINT (1 2)");
        }
        if (collector_.columns().empty() && is_on_globe(source_.peek())) {
            collector_.watch_longitude(0);
        }
        source_.skip(heading->length);
        if (heading->tag.empty()) {
            heading->tag = outer_tag;
        }
        body(*heading, depth);
    }

private:
    static constexpr std::size_t lookahead = 1024;

    void body(const Heading& heading, std::size_t depth) {
        if (!accept(source_, '(')) {
            source_.skip(std::string_view("EMPTY").size());
            return;
        }
        check_nesting(depth + 1, source_.limits(), source_.line());
        if (heading.type == "circularstring") {
            throw InputError(source_.line(),
                             "a CIRCULARSTRING bulges beyond its vertices; convert its arcs to "
                             "line segments first");
        }
        const bool single = heading.type == "point";
        do {
            part(heading, depth + 1);
        } while (!single && accept(source_, ','));
        if (!accept(source_, ')')) {
            fail_expecting(source_, single ? "')'" : "',' or ')'");
        }
    }

    void part(const Heading& heading, std::size_t depth) {
        skip_space(source_);
        const std::string_view rest = source_.peek(lookahead);
        if (rest.starts_with('(') || letters_at(rest, 0) == "empty") {
            body(heading, depth);
        } else if (starts_wkt(rest)) {
            geometry(depth, heading.tag);
        } else {
            position(heading.tag);
        }
    }

    void position(std::string_view tag) {
        const std::size_t line = source_.line();
        numbers_.clear();
        do {
            extend_position(numbers_, take_number(source_, collector_), line);
        } while (!next_word(source_).empty());
        if (!tag.empty() && numbers_.size() != 2 + tag.size()) {
            throw InputError(line,
                             "the point does not have as many numbers as its Z or M tag "
                             "promises; correct one or the other");
        }
        const bool untagged_zm = tag.empty() && numbers_.size() == 4;  // as PostGIS writes it
        if (untagged_zm && collector_.columns().empty()) {
            collector_.note("measure",
                            "took the first three numbers of each position as x, y, z, and left "
                            "out the fourth, which in WKT is a measure; --columns chooses others");
        }
        collector_.add_position(
            numbers_, numbers_.size() - (untagged_zm || tag.ends_with('m') ? 1 : 0), line);
    }

    Source& source_;
    Collector& collector_;
    std::vector<double> numbers_;
};

}  // namespace

bool starts_wkt(std::string_view text) {
    return !text.empty() && is_letter(text.front()) && heading_of(text);
}

std::size_t wkt_length(std::string_view text) {
    const std::optional<Heading> heading = heading_of(text);
    if (!heading) {
        return 0;
    }
    std::size_t end = heading->length;
    if (text[end] != '(') {
        return end + std::string_view("EMPTY").size();
    }
    int depth = 0;
    do {
        depth += (text[end] == '(') - (text[end] == ')');
        ++end;
    } while (depth > 0 && end < text.size());
    return end;
}

void read_wkt(Source& source, Collector& collector) {
    Parser parser(source, collector);
    while (skip_space(source, ",;")) {
        parser.geometry(0, "");
    }
}

}  // namespace hullbook::io
