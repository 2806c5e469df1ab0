#include "hullbook/io/geometry/names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>

#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

enum Axis { x_axis, y_axis, z_axis };
enum Frame { cartesian, geographic, projected, frame_count };

struct AxisWord {
    std::string_view word;
    Axis axis;
    Frame frame;
};

// clang-format off
constexpr AxisWord axis_words[] = {
    {"x", x_axis, cartesian}, {"y", y_axis, cartesian}, {"z", z_axis, cartesian},
    {"xcoord", x_axis, cartesian}, {"ycoord", y_axis, cartesian}, {"zcoord", z_axis, cartesian},
    {"lon", x_axis, geographic}, {"lng", x_axis, geographic}, {"long", x_axis, geographic},
    {"longitude", x_axis, geographic},
    {"lat", y_axis, geographic}, {"latitude", y_axis, geographic},
    {"longitud", x_axis, geographic}, {"latitud", y_axis, geographic},
    {"longitudine", x_axis, geographic}, {"latitudine", y_axis, geographic},
    {"l\u00E4ngengrad", x_axis, geographic}, {"breitengrad", y_axis, geographic},
    {"rechtswert", x_axis, projected}, {"hochwert", y_axis, projected},
    {"easting", x_axis, projected}, {"eastings", x_axis, projected}, {"east", x_axis, projected},
    {"northing", y_axis, projected}, {"northings", y_axis, projected}, {"north", y_axis, projected},
};
constexpr std::string_view units[] = {
    "m", "mm", "cm", "km", "ft", "in", "px", "metres", "meters", "feet", "pixels",
    "deg", "degree", "degrees", "degrees_east", "degrees_north", "dd", "rad", "\u00B0", "\xB0"};
constexpr std::string_view fillers[] = {
    "coord", "coords", "coordinate", "pos", "position", "point", "decimal", "gps", "utm", "wgs84"};
constexpr std::string_view identifiers[] = {
    "id", "fid", "gid", "objectid", "index", "idx", "no", "nr", "name", "label",
    "rownames", "rowname", "rowid", "rownum", "rownumber", "oid"};
constexpr std::string_view counters[] = {
    "x", "n", "i", "row", "rows", "num", "number", "obs", "observation", "point", "pt", "node",
    "vertex", "case", "sample", "item", "record", "key", "seq", "serial", "sno", "rank", "level",
    "column", "field", "var", "site", "station", "subject"};
constexpr std::string_view uncertainties[] = {
    "err", "error", "errors", "std", "stdev", "sd", "sigma", "var", "unc", "uncertainty",
    "accuracy", "precision", "tol", "tolerance"};
// clang-format on

/// The lower-case words of a name such as `decimalLatitude` or `X_coord (m)`, up to any bracket.
std::vector<std::string> words_of(std::string_view name) {
    std::string spaced;
    char previous = ' ';
    for (const char c : name.substr(0, name.find_first_of("([", 1))) {
        if (previous >= 'a' && previous <= 'z' && c >= 'A' && c <= 'Z') {
            spaced += ' ';
        }
        spaced += c;
        previous = c;
    }
    std::vector<std::string> words;
    for (const std::string_view word : tokens(spaced, " \t\n_-.:/#[]()'")) {
        words.push_back(lower(word));
    }
    return words;
}

const AxisWord* axis_word(std::string_view word) {
    const auto* found = std::ranges::find(axis_words, word, &AxisWord::word);
    return found == std::end(axis_words) ? nullptr : found;
}

/// The axis that the name stands for, if it says nothing else: `x_pos` does and `x_error` does not.
const AxisWord* axis_named(std::string_view name) {
    constexpr std::string_view of_paraview[] = {"Points:0", "Points:1", "Points:2"};
    if (const auto* found = std::ranges::find(of_paraview, name); found != std::end(of_paraview)) {
        return &axis_words[found - std::begin(of_paraview)];
    }
    std::vector<std::string> words = words_of(name);
    std::erase_if(words, [](const std::string& word) {
        return is_among(word, fillers) || is_among(word, units);
    });
    return words.size() == 1 ? axis_word(words.front()) : nullptr;
}

bool mentions(std::string_view name, Axis axis) {
    return std::ranges::any_of(words_of(name), [&](const std::string& word) {
        const AxisWord* known = axis_word(word);
        return known != nullptr && known->axis == axis;
    });
}

/// For one frame, the columns that name each axis.
using Candidates = std::array<std::vector<std::size_t>, 3>;

std::array<Candidates, frame_count> candidates_in(const Names& names) {
    std::array<Candidates, frame_count> frames;
    for (std::size_t column = 0; column < names.size(); ++column) {
        if (const AxisWord* known = axis_named(names[column])) {
            frames[known->frame][known->axis].push_back(column);
        }
    }
    return frames;
}

bool is_complete(const Candidates& frame) {
    return !frame[x_axis].empty() && !frame[y_axis].empty();
}

/// A name that says which axis it is, and of what: `depot_lat`, `lon2` or `STARTLAT`.
struct QualifiedName {
    const AxisWord* axis;
    std::string stem;
};

std::optional<QualifiedName> split_word(std::string_view word) {
    const std::size_t letters = word.find_last_not_of("0123456789") + 1;
    if (const AxisWord* known = axis_word(word.substr(0, letters))) {
        // Wind has an east and a north too.
        const bool is_direction = known->word == "east" || known->word == "north";
        return is_direction
                   ? std::nullopt
                   : std::optional(QualifiedName{known, std::string(word.substr(letters))});
    }
    constexpr std::string_view places[] = {"centroid", "center", "centre", "cor", "loc"};
    for (const bool leads : {true, false}) {  // xpos and posx
        const AxisWord* known = axis_word(word.substr(leads ? 0 : word.size() - 1, 1));
        const std::string_view stem = word.substr(leads ? 1 : 0, word.size() - 1);
        if (known != nullptr && (is_among(stem, fillers) || is_among(stem, places))) {
            return QualifiedName{known, std::string(stem)};
        }
    }
    for (const AxisWord& known : axis_words) {
        if (known.frame == geographic && word.ends_with(known.word)) {
            return QualifiedName{&known,
                                 std::string(word.substr(0, word.size() - known.word.size()))};
        }
    }
    return std::nullopt;
}

/// The last word that is an axis counts, so `long_beach_lat` is a latitude.
std::optional<QualifiedName> qualified(std::string_view name) {
    std::vector<std::string> words = words_of(name);
    std::erase_if(words, [](const std::string& word) { return is_among(word, units); });
    if (std::ranges::find_first_of(words, uncertainties) != words.end()) {
        return std::nullopt;
    }
    for (std::size_t i = words.size(); i-- > 0;) {
        if (std::optional<QualifiedName> found = split_word(words[i])) {
            words[i] = found->stem;
            found->stem = fmt::format("{}", fmt::join(words, " "));
            return found;
        }
    }
    return std::nullopt;
}

/// The complete groups of names with one stem, in the order of the table.
std::vector<Candidates> qualified_groups(const Names& names) {
    std::map<std::pair<std::string, bool>, Candidates> by_stem;
    std::size_t numbered = 0;
    for (std::size_t column = 0; column < names.size(); ++column) {
        if (const auto name = qualified(names[column])) {
            const bool on_globe = name->axis->frame == geographic;
            by_stem[{name->stem, on_globe}][name->axis->axis].push_back(column);
            numbered += !on_globe && parse_count(name->stem) ? 1 : 0;
        }
    }
    std::vector<Candidates> groups;
    for (auto& [key, group] : by_stem) {
        if (const auto plain = by_stem.find({key.first, false});
            key.second && plain != by_stem.end()) {
            group[z_axis] = plain->second[z_axis];
        }
        if (is_complete(group)) {
            groups.push_back(group);
            const std::size_t size =
                group[x_axis].size() + group[y_axis].size() + group[z_axis].size();
            numbered -= !key.second && parse_count(key.first) ? size : 0;
        }
    }
    std::ranges::sort(groups);
    // In x1, x2, x3, y1 the names number variables, and x1 and y1 are no pair.
    return numbered > 0 ? std::vector<Candidates>() : groups;
}

Columns all_in(const Candidates& group) {
    Columns columns;
    for (const Columns& axis : group) {
        columns.insert(columns.end(), axis.begin(), axis.end());
    }
    return columns;
}

/// The name as it can be typed after --columns, or else the column's number.
std::string as_argument(const Names& names, std::size_t column) {
    const std::string& name = names[column];
    const bool plain = !name.empty() && name.size() < 40 && is_letter(name.front()) &&
                       std::ranges::count(names, name) == 1 &&
                       std::ranges::all_of(name, [](char c) {
                           return is_letter(c) || is_digit(c) || c == '_' || c == '.';
                       });
    return plain ? name : std::to_string(column + 1);
}

/// x, y and perhaps z of the only group, which must have just one column for each.
Columns only_group(const Names& names, const std::vector<Candidates>& groups,
                   const Subject& subject, std::size_t line) {
    if (groups.empty()) {
        return {};
    }
    const Candidates& first = groups.front();
    Columns axes{first[x_axis].front(), first[y_axis].front()};
    for (const std::size_t x : first[x_axis]) {  // In R's X, x, y the first numbers the rows.
        axes[0] = x + 1 == axes[1] ? x : axes[0];
    }
    if (!first[z_axis].empty()) {
        axes.push_back(first[z_axis].front());
    }
    const std::string plane = as_argument(names, axes[0]) + ',' + as_argument(names, axes[1]);
    if (groups.size() > 1 || all_in(first).size() > axes.size()) {
        std::vector<std::string> lists;
        for (std::size_t i = 0; i < std::min<std::size_t>(groups.size(), 6); ++i) {
            lists.push_back(list_columns(names, all_in(groups[i])));
        }
        const Candidates& last = groups.back();
        const std::string other =
            fmt::format(" or --columns {},{}", as_argument(names, last[x_axis].front()),
                        as_argument(names, last[y_axis].front()));
        throw InputError(
            line, fmt::format(
                      "the coordinates are ambiguous among {}; choose them with --columns, "
                      "as in --columns {}{}{}",
                      fmt::join(lists, " and "), plane,
                      axes.size() > 2 && subject.most > 2 ? ',' + as_argument(names, axes[2]) : "",
                      groups.size() > 1 ? other : ""));
    }
    if (axes.size() > subject.most) {
        throw InputError(line, fmt::format("{} makes these 3D points, and {}; to project them, "
                                           "pass --columns '{}'",
                                           excerpt(names[axes[2]]), subject.limit, plane));
    }
    return axes;
}

}  // namespace

bool has_axes(const Names& names) {
    return std::ranges::any_of(candidates_in(names), is_complete);
}

Columns find_axes(const Names& names, const Subject& subject, std::size_t line) {
    const auto frames = candidates_in(names);
    std::vector<Candidates> groups;
    for (Candidates frame : frames) {
        if (is_complete(frame)) {
            frame[z_axis] = frames[cartesian][z_axis];
            groups.push_back(frame);
        }
    }
    Columns axes = only_group(names, groups, subject, line);
    // Beside u or v a w is a velocity, and beside h or l a width.
    constexpr std::string_view kin[] = {"u", "v", "h", "l"};
    if (axes.size() == 3 && is_complete(frames[cartesian]) && has_name(names, "w") &&
        std::ranges::none_of(kin, [&](std::string_view name) { return has_name(names, name); })) {
        axes.push_back(find_column(names, "w", line));
    }
    return axes;
}

Columns find_qualified_axes(const Names& names, const Subject& subject, std::size_t line) {
    std::vector<Candidates> groups = qualified_groups(names);
    if (groups.size() == 1 && groups[0][z_axis].empty()) {
        groups[0][z_axis] = candidates_in(names)[cartesian][z_axis];
    }
    return only_group(names, groups, subject, line);
}

bool has_qualified_axes(const Names& names) {
    return !qualified_groups(names).empty();
}

bool names_longitude(std::string_view name) {
    const std::optional<QualifiedName> found = qualified(name);
    return found && found->axis->frame == geographic && found->axis->axis == x_axis;
}

bool may_name_counter(std::string_view name) {
    const std::vector<std::string> words = words_of(name);
    return std::ranges::any_of(words, [&](const std::string& word) {
        return is_among(word, counters) || is_among(word, identifiers);
    });
}

bool hints_y_first(std::string_view first, std::string_view second) {
    return mentions(first, y_axis) && mentions(second, x_axis) && !mentions(first, x_axis);
}

bool names_identifier(std::string_view name) {
    const std::vector<std::string> words = words_of(name);
    if (words.empty()) {
        return name == "#";
    }
    // R calls a first column without a name `...1`.
    constexpr std::string_view phrases[] = {"row names", "row name",  "row number",   "row num",
                                            "row no",    "row index", "ogc fid",      "s no",
                                            "sr no",     "serial no", "index level 0"};
    return words.front() == "unnamed" || words.back() == "id" || name == "...1" ||
           is_among(fmt::format("{}", fmt::join(words, " ")), phrases) ||
           (words.size() == 1 && is_among(words.front(), identifiers));
}

bool names_geometry(std::string_view name) {
    constexpr std::string_view known[] = {"wkt", "geometry", "geom", "the_geom", "wkt_geom"};
    return is_among(lower(name), known);
}

bool is_unit(std::string_view text) {
    const bool bracketed = (text.starts_with('(') && text.ends_with(')')) ||
                           (text.starts_with('[') && text.ends_with(']'));
    return bracketed ? !resembles_number(text) : is_among(lower(text), units);
}

}  // namespace hullbook::io
