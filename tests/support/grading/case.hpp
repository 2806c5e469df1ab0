// A test input, in a form that can be shrunk, printed and drawn whatever the exercise.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/kernel/point.hpp"

namespace grading {

using hullbook::Index;
using hullbook::Point2;
using Points = std::vector<Point2>;

/// What the numbers of a Part mean.
struct Shape {
    std::string_view name;  // tells the picture how to draw it
    Index width;            // numbers per item
    bool resizable;         // whether shrinking may remove items
};

/// One named argument of a Case, or one mark in a picture.
struct Part {
    std::string name;
    Shape shape;
    std::vector<double> values;

    [[nodiscard]] Index size() const { return values.size() / shape.width; }
};

Part point(std::string name, Point2 value);
Part points(std::string name, const Points& values);
Part polygon(std::string name, const Points& corners);
Part polyline(std::string name, const Points& corners);
Part triangle(std::string name, Point2 a, Point2 b, Point2 c);
Part segment(std::string name, Point2 from, Point2 to);
/// Drawn across the whole picture.
Part line(std::string name, Point2 from, Point2 through);
Part number(std::string name, double value);

/// The input of one call.
struct Case {
    Case(std::initializer_list<Part> list) : parts(list) {}

    [[nodiscard]] Points points(std::string_view name) const;
    [[nodiscard]] Point2 point(std::string_view name) const;
    [[nodiscard]] double number(std::string_view name) const;

    std::vector<Part> parts;
    /// Whether a failure shows this case unshrunk, as it does every case of the tier `examples`.
    bool example = false;
};

using Cases = std::vector<Case>;

}  // namespace grading
