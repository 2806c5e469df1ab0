/// \file
/// Points whose coordinates are decimals as typed.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "hullbook/io/typed.hpp"
#include "hullbook/io/writers/report.hpp"
#include "hullbook/kernel/cloud.hpp"
#include "hullbook/lp/flat.hpp"

namespace hullbook::cli {

/// Each axis has a scale that makes all its coordinates whole. To stretch the axes changes no
/// vertex or face of a hull, and every measure is scaled back before it is rounded.
class TypedPoints {
public:
    /// The numerals of some points, and their nearest doubles. Both must outlive this object.
    TypedPoints(const io::TypedRows& numerals, const PointCloud& rounded);
    TypedPoints(const TypedPoints&) = delete;
    TypedPoints& operator=(const TypedPoints&) = delete;

    /// The nearest doubles.
    [[nodiscard]] const PointCloud& rounded() const { return rounded_; }

    /// The scale of an axis.
    [[nodiscard]] const Exact& scale(Index axis) const { return scales_[axis]; }

    /// A point's coordinates, times the scales.
    [[nodiscard]] ExactVector whole(Index p) const;

    /// All the points times the scales, if every coordinate is then a double. Up to 15 digits are.
    [[nodiscard]] std::optional<PointCloud> stretched() const;

    /// The sign of p - q on one axis.
    [[nodiscard]] Sign compare_on(Index axis, Index p, Index q) const;

    /// Which way three points turn, seen on two axes.
    [[nodiscard]] Sign turn(Index x, Index y, Index p, Index q, Index r) const;

    /// Writes a decimal in full, and a fraction as its nearest double.
    [[nodiscard]] const io::Spelling* spelling() const { return &spelling_; }

private:
    [[nodiscard]] std::string spell(Index p, Index axis) const;

    const io::TypedRows& numerals_;
    const PointCloud& rounded_;
    std::vector<int> places_;
    ExactVector scales_;
    io::Spelling spelling_ = [this](Index p, Index axis) { return spell(p, axis); };
    bool has_fractions_ = false;
    mutable std::unordered_map<Index, ExactVector> recent_;
};

}  // namespace hullbook::cli
