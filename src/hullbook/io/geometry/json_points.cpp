#include "hullbook/io/geometry/json_points.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

constexpr std::size_t most_keys = 100'000;

/// The one member in which a GeoJSON object of this type keeps its points; empty for other types.
std::string_view member_for(std::string_view type) {
    constexpr std::pair<std::string_view, std::string_view> members[] = {
        {"featurecollection", "features"},    {"feature", "geometry"},
        {"geometrycollection", "geometries"}, {"point", "coordinates"},
        {"multipoint", "coordinates"},        {"linestring", "coordinates"},
        {"multilinestring", "coordinates"},   {"polygon", "coordinates"},
        {"multipolygon", "coordinates"}};
    const std::string name = lower(type);
    for (const auto& [known, member] : members) {
        if (known == name) {
            return member;
        }
    }
    return {};
}

[[noreturn]] void fail_mixed(std::size_t line) {
    throw InputError(line,
                     "an array mixes single values with arrays or objects; write each point "
                     "as [x, y]");
}

}  // namespace

void JsonPoints::open(bool is_object, std::size_t line) {
    if (ignored_ > 0 || (!open_.empty() && open_.back().is_object && !enter_geo_member(line))) {
        ++ignored_;
        return;
    }
    for (const double number : numbers_) {
        if (!std::isnan(number)) {
            fail_mixed(line);
        }
        collector_.add_missing(line);  // a null in place of a point
    }
    numbers_.clear();
    bool in_coordinates = false;
    if (!open_.empty()) {
        Container& parent = open_.back();
        parent.has_containers = true;
        in_coordinates =
            parent.is_object ? parent.geo_member == "coordinates" : parent.in_coordinates;
    }
    open_.push_back({is_object, in_coordinates, line});
}

void JsonPoints::close() {
    if (ignored_ > 0) {
        --ignored_;
        return;
    }
    if (open_.back().is_object) {
        close_object(open_.back());
    } else {
        close_array(open_.back());
    }
    open_.pop_back();
}

void JsonPoints::key(std::string_view name, std::size_t line) {
    if (ignored_ > 0) {
        return;
    }
    Container& object = open_.back();
    if (object.keys.size() == most_keys) {
        throw InputError(line, fmt::format("an object has more keys than the limit of {}; put the "
                                           "points in an array",
                                           most_keys));
    }
    object.keys.emplace_back(name);
    object.values.push_back({"[...]", line});  // stays, if the value is a container
}

void JsonPoints::scalar(std::string_view text, std::size_t line) {
    if (ignored_ > 0) {
        return;
    }
    Container& container = open_.back();
    if (container.is_object) {
        container.values.back() = {std::string(text), line};
        if (text == "null" && container.keys.back() == "geometry") {
            enter_geo_member(line);
            if (collector_.skips_missing()) {
                collector_.add_missing(line);
            }
        }
        return;
    }
    const double number = collector_.number(trim(text), line);
    if (!container.has_containers) {
        extend_position(numbers_, number, line);
    } else if (std::isnan(number)) {
        collector_.add_missing(line);
    } else {
        fail_mixed(line);
    }
}

/// Whether the current member of the innermost object is one in which GeoJSON keeps points.
bool JsonPoints::enter_geo_member(std::size_t line) {
    constexpr std::string_view members[] = {"features", "geometry", "geometries", "coordinates"};
    Container& object = open_.back();
    const std::string& name = object.keys.back();
    if (!is_among(name, members)) {
        return false;
    }
    if (!collector_.subject().geometric) {
        throw InputError(line, "this is GeoJSON, which holds points and not rows");
    }
    if (!object.geo_member.empty()) {
        throw InputError(line, fmt::format("an object has both '{}' and '{}'; GeoJSON allows one",
                                           object.geo_member, name));
    }
    object.geo_member = name;
    return true;
}

void JsonPoints::close_array(const Container& array) {
    const bool in_array = open_.size() > 1 && !open_[open_.size() - 2].is_object;
    const bool is_empty_point = in_array && !array.in_coordinates && !array.has_containers;
    if (!numbers_.empty() || is_empty_point) {
        if (array.in_coordinates && collector_.columns().empty()) {
            collector_.watch_longitude(0);
        }
        collector_.add_position(numbers_, array.in_coordinates ? 2 : numbers_.size(), array.line);
        numbers_.clear();
    }
}

/// The type may come last, so only now can it be checked against the member that was read.
void JsonPoints::close_object(const Container& object) {
    const auto key = std::ranges::find(object.keys, "type");
    const std::string type =
        key == object.keys.end() ? "" : object.values[key - object.keys.begin()].text;
    const std::string_view needed = member_for(type);
    if (object.geo_member.empty() && (needed.empty() || has_axes(object.keys))) {
        add_record(object);
    } else if (needed.empty()) {
        throw InputError(object.line,
                         fmt::format("an object with '{}' needs a GeoJSON 'type', "
                                     "such as Feature or Point, but has {}",
                                     object.geo_member, type.empty() ? "none" : excerpt(type)));
    } else if (needed != object.geo_member) {
        throw InputError(object.line, fmt::format("a GeoJSON {} needs its '{}'; add them, or "
                                                  "remove the object",
                                                  type, needed));
    }
}

Columns JsonPoints::choose_keys(const Container& object) {
    const Subject& subject = collector_.subject();
    if (!collector_.columns().empty()) {
        return find_columns(object.keys, collector_.columns(), subject, object.line);
    }
    Columns keys = subject.geometric ? find_axes(object.keys, subject, object.line) : Columns();
    if (keys.empty() && subject.geometric) {
        keys = find_qualified_axes(object.keys, subject, object.line);
    }
    if (keys.empty()) {
        throw InputError(object.line,
                         fmt::format("an object with the keys [{}] is {}; choose keys with "
                                     "--columns, or give just the array that holds the numbers",
                                     list_names(object.keys),
                                     subject.geometric ? "neither GeoJSON nor a point with x and y"
                                                       : "in no order that makes it a row"));
    }
    if (const std::string choice = describe_choice(object.keys, keys, subject); !choice.empty()) {
        collector_.note("columns", choice);
    }
    return keys;
}

void JsonPoints::add_record(const Container& object) {
    if (object.keys != record_keys_ || object.keys.empty()) {
        record_columns_ = choose_keys(object);
        record_keys_ = object.keys;
        collector_.watch_longitude(record_keys_, record_columns_);
    }
    for (const std::size_t column : record_columns_) {
        const Value& value = object.values[column];
        if (value.text == "[...]") {
            throw InputError(value.line,
                             fmt::format("{} is not a number but a whole list; write an object for "
                                         "each point, as pandas does with orient='records'",
                                         excerpt(object.keys[column])));
        }
        numbers_.push_back(collector_.number(trim(value.text), value.line));
    }
    collector_.add(numbers_, object.line);
    numbers_.clear();
}

}  // namespace hullbook::io
