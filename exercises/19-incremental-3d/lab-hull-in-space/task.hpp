#pragma once

#include <map>
#include <stdexcept>

#include "exercise.hpp"

namespace exercise {

/// Three points, counter-clockwise from outside.
using Face = std::array<Handle, 3>;

/// A conflict list: the points that see a face, each handle once, in any order.
using List = std::vector<Handle>;

/// The chapter's table from directed edges to faces. It makes no tests.
/// Faces are numbered from 0 as they are added, and keep their numbers and vertices after removal.
class Surface {
public:
    /// Adds a face, whose directed edges must be free, and returns its number.
    Index add(Face face) {
        for (Index i = 0; i < 3; ++i) {
            if (!left_of_.emplace(edge_of(face, i), faces_.size()).second) {
                throw std::logic_error(
                    "You added a face with a directed edge that another face still has. Remove "
                    "the visible faces first, and mind which way round the new face runs.");
            }
        }
        faces_.push_back(face);
        alive_.push_back(true);
        return faces_.size() - 1;
    }

    /// Removes a face.
    void remove(Index face) {
        if (!alive(face)) {
            throw std::logic_error("You removed a face that is not on the surface.");
        }
        for (Index i = 0; i < 3; ++i) {
            left_of_.erase(edge_of(faces_[face], i));
        }
        alive_[face] = false;
    }

    /// The face that has the edge from a to b, if there is one and it has not been removed.
    std::optional<Index> face_with(Handle a, Handle b) const {
        const auto found = left_of_.find(Key{a.index()} << 32 | b.index());
        return found == left_of_.end() ? std::nullopt : std::optional(found->second);
    }

    /// The vertices of a face.
    Face operator[](Index face) const { return faces_[face]; }

    /// Whether the face has been added, and not removed.
    bool alive(Index face) const { return face < alive_.size() && alive_[face]; }

    /// How many faces have ever been added.
    Index made() const { return faces_.size(); }

private:
    using Key = unsigned long long;

    static Key edge_of(const Face& face, Index i) {
        return Key{face[i].index()} << 32 | face[(i + 1) % 3].index();
    }

    std::vector<Face> faces_;
    std::vector<bool> alive_;
    std::map<Key, Index> left_of_;
};

/// An edge of the horizon, and the numbers of the three faces that have had it.
struct HorizonEdge {
    Handle a;  // the edge runs from a to b in the face that was removed
    Handle b;
    Index gone;   // that face, G
    Index kept;   // the face on the other side, H
    Index fresh;  // the new face abp, N
};

/// Stage 1. Whether p is above the face.
bool sees(const SpaceOracle& kernel, const Face& face, Handle p);

/// Stage 2. Grows the hull to include p, which sees the face `seen`. Returns the horizon.
std::vector<HorizonEdge> insert_point(const SpaceOracle& kernel, Surface& surface, Handle p,
                                      Index seen);

/// Stage 3. The points of either list that see the face.
List inherit(const SpaceOracle& kernel, const Face& face, const List& gone, const List& kept);

/// Stage 4. Grows the starting tetrahedron into the hull of the points.
/// Returns the conflict list of every face that was ever added, by its number.
std::vector<List> randomised_hull(const SpaceOracle& kernel, Surface& surface,
                                  const std::vector<Handle>& points);

}  // namespace exercise
