/// \file
/// Which values of a JSON document are points.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/geometry/names.hpp"

namespace hullbook::io {

/// Is told the parts of a JSON document in order, and collects the points among them. It keeps only
/// the containers that are open, so a large document needs little memory.
/// Each call takes the line of its part, and throws InputError if the part has no place there.
class JsonPoints {
public:
    /// Delivers to `collector`, which must outlive this object.
    explicit JsonPoints(Collector& collector) : collector_(collector) {}

    /// An object or an array begins.
    void open(bool is_object, std::size_t line);

    /// The innermost container ends.
    void close();

    /// The next value is the member of this name.
    void key(std::string_view name, std::size_t line);

    /// A value that is not a container, as it is written but without quotes.
    void scalar(std::string_view text, std::size_t line);

    /// How many containers are open.
    [[nodiscard]] std::size_t depth() const { return open_.size() + ignored_; }

    /// Whether the innermost container is an array of numbers.
    [[nodiscard]] bool in_position() const { return !numbers_.empty(); }

private:
    struct Value {
        std::string text;
        std::size_t line;
    };

    struct Container {
        bool is_object;
        bool in_coordinates;  // of a GeoJSON geometry
        std::size_t line;
        bool has_containers = false;
        std::string geo_member{};  // features, geometry, geometries or coordinates
        Names keys{};
        std::vector<Value> values{};  // one for each key
    };

    bool enter_geo_member(std::size_t line);
    void close_array(const Container& array);
    void close_object(const Container& object);
    void add_record(const Container& object);
    Columns choose_keys(const Container& object);

    Collector& collector_;
    std::vector<Container> open_;
    std::size_t ignored_ = 0;  // the depth inside a member that holds no points
    std::vector<double> numbers_;
    Names record_keys_;  // of the last record, since the next usually has the same
    Columns record_columns_;
};

}  // namespace hullbook::io
