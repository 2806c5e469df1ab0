#include "cli/typed/measures.hpp"

#include <cmath>

namespace hullbook::cli {
namespace {

/// The length of a vector whose entries have been stretched by all the scales but their own.
Exact stretched_length(const TypedPoints& points, const ExactVector& vector) {
    Exact square;
    for (Index j = 0; j < vector.size(); ++j) {
        const Exact entry = vector[j] * points.scale(j);
        square += entry * entry;
    }
    const int half = square.sign() == 0 ? 0 : square.magnitude() / 2;
    return Exact(std::sqrt(square.scaled(-2 * half).to_double())).scaled(half);
}

/// The outward normal of a face in space, whose length is twice its area.
ExactVector face_normal(const TypedPoints& points, const Indices& face) {
    ExactVector sum(3);
    for (Index i = 0; i < face.size(); ++i) {
        const ExactVector p = points.whole(face[i]);
        const ExactVector q = points.whole(face[(i + 1) % face.size()]);
        for (Index j = 0; j < 3; ++j) {
            sum[j] += p[(j + 1) % 3] * q[(j + 2) % 3] - p[(j + 2) % 3] * q[(j + 1) % 3];
        }
    }
    return sum;
}

}  // namespace

double shrunk(const TypedPoints& points, Fraction stretched) {
    for (Index j = 0; j < points.rounded().dimension(); ++j) {
        stretched.denominator *= points.scale(j);
    }
    return stretched.to_double();
}

double typed_area(const TypedPoints& points, const Indices& ring) {
    Exact twice;
    for (Index i = 0; i < ring.size(); ++i) {
        const ExactVector p = points.whole(ring[i]);
        const ExactVector q = points.whole(ring[(i + 1) % ring.size()]);
        twice += p[0] * q[1] - p[1] * q[0];
    }
    return shrunk(points, {twice, 2});
}

double typed_perimeter(const TypedPoints& points, const Indices& ring) {
    Exact length;
    for (Index i = 0; i < ring.size(); ++i) {
        const ExactVector p = points.whole(ring[i]);
        const ExactVector q = points.whole(ring[(i + 1) % ring.size()]);
        length += stretched_length(points, {q[1] - p[1], q[0] - p[0]});
    }
    return shrunk(points, {length});
}

double typed_surface_area(const TypedPoints& points, const Polytope& hull) {
    Exact twice;
    for (const Indices& face : hull.facets) {
        twice += stretched_length(points, face_normal(points, face));
    }
    return shrunk(points, {twice, 2});
}

Fraction stretched_volume(const TypedPoints& points, const Polytope& hull) {
    Exact sum;  // of the signed cones from the origin to the faces, times 6
    for (const Indices& face : hull.facets) {
        const ExactVector normal = face_normal(points, face);
        const ExactVector p = points.whole(face[0]);
        sum += normal[0] * p[0] + normal[1] * p[1] + normal[2] * p[2];
    }
    return {hull.dimension == 3 ? sum : Exact(), 6};
}

}  // namespace hullbook::cli
