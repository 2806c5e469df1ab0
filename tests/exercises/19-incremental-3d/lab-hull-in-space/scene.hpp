// The true answers about some points of space, and the words and marks for their faces.
#pragma once

#include <set>

#include "hullbook/spatial/incremental.hpp"
#include "served.hpp"
#include "support/grading/solids.hpp"

namespace scene {

using namespace grading;
using hullbook::Triangle;
using Triangles = std::vector<Triangle>;

/// Handle number i stands for point i.
struct Scene {
    Points3 all;

    [[nodiscard]] Sign side(const Triangle& t, Index p) const {
        return hullbook::orientation(all[t[0]], all[t[1]], all[t[2]], all[p]);
    }

    [[nodiscard]] bool has_area(const Triangle& t) const {
        return hullbook::SpaceKernel(all).facing_axis(t) < 3;
    }

    [[nodiscard]] bool sees(const Triangle& t, Index p) const {
        return p != t[0] && p != t[1] && p != t[2] &&
               hullbook::sees(hullbook::SpaceKernel(all), t, p);
    }

    /// Whether the first four points can be the starting tetrahedron.
    [[nodiscard]] bool can_start() const { return all.size() >= 4 && side({0, 1, 2}, 3) != 0; }

    [[nodiscard]] hullbook::Tetrahedron start() const {
        return side({0, 1, 2}, 3) < 0 ? hullbook::Tetrahedron{0, 1, 2, 3}
                                      : hullbook::Tetrahedron{1, 0, 2, 3};
    }

    [[nodiscard]] Triangles first_faces() const {
        const auto [a, b, c, d] = start();
        return {{a, b, c}, {b, a, d}, {c, b, d}, {a, c, d}};
    }

    [[nodiscard]] Triangles hull() const {
        Random random(1);
        return incremental_random_3d(hullbook::SpaceKernel(all), start(), 4 * all.size(), random);
    }

    /// The same for two faces that differ only in their first vertex, or in copies of vertices.
    [[nodiscard]] std::array<double, 9> place(Triangle t) const {
        const auto before = [&](Index p, Index q) { return compare_xyz(all[p], all[q]) < 0; };
        std::rotate(t.begin(), std::ranges::min_element(t, before), t.end());
        const Point3 &a = all[t[0]], &b = all[t[1]], &c = all[t[2]];
        return {a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z};
    }

    [[nodiscard]] std::string text(const Indices& some) const {
        return text_of(PointCloud(all), some);
    }

    [[nodiscard]] std::string face_text(const Triangle& t) const {
        return "the face " + text({t[0], t[1], t[2]});
    }

    /// As in "(1, 2, 3) is above the face ...".
    [[nodiscard]] std::string relation(const Triangle& t, Index p) const {
        const Sign height = side(t, p);
        if (height != 0) {
            return text({p}) + (height > 0 ? " is above " : " is below ") + face_text(t);
        }
        if (std::ranges::any_of(t, [&](Index v) { return compare_xyz(all[v], all[p]) == 0; })) {
            return text({p}) + " is a vertex of " + face_text(t) + ", and so does not see it";
        }
        return text({p}) + " is in the plane of " + face_text(t) + ", and by the rule for a tie " +
               (sees(t, p) ? "sees it" : "does not see it");
    }

    [[nodiscard]] Part mark(const std::string& name, const Triangle& t) const {
        return outline(name, all, {t[0], t[1], t[2]});
    }

    /// A mistake about whether p sees the face.
    [[nodiscard]] Mistake about(const std::string& words, const Triangle& t, Index p) const {
        return {words + " But " + relation(t, p) + ".",
                {mark("the face", t)},
                {},
                {solid("the point", {all[p]})}};
    }
};

inline exercise::Face handles_of(const Triangle& t) {
    return {Handle(t[0]), Handle(t[1]), Handle(t[2])};
}

inline std::vector<exercise::Face> handles_of(const Triangles& faces) {
    std::vector<exercise::Face> all(faces.size());
    std::ranges::transform(faces, all.begin(), [](const Triangle& t) { return handles_of(t); });
    return all;
}

/// A student's surface.
struct Built {
    Triangles faces;
    std::vector<bool> alive;

    Built(const served::Rows& rows, const Scene& scene) {
        for (const Indices& row : rows) {
            const Indices v = indices_of(handles_at({row.at(0), row.at(1), row.at(2)}),  //
                                         scene.all.size());
            faces.push_back({v[0], v[1], v[2]});
            alive.push_back(row.at(3) != 0);
        }
    }
};

/// Compares the faces that are alive with those that should be.
inline Verdict judge_faces(const Scene& scene, const Built& built, const Triangles& hull) {
    std::set<std::array<double, 9>> missing;
    for (const Triangle& t : hull) {
        missing.insert(scene.place(t));
    }
    const std::string count = "You left " + std::to_string(std::ranges::count(built.alive, true)) +
                              " faces on the surface";
    for (Index face = 0; face < built.faces.size(); ++face) {
        const Triangle& t = built.faces[face];
        if (built.alive[face] && missing.erase(scene.place(t)) == 0) {
            const std::string words = count + ", and one is not a face of the hull.";
            for (Index p = 0; p < scene.all.size() && scene.has_area(t); ++p) {
                if (scene.sees(t, p)) {
                    return scene.about(words + " No point may see it.", t, p);
                }
            }
            return Mistake{words + " It is " + scene.face_text(t) + ".",
                           {scene.mark("the face", t)}};
        }
    }
    for (const Triangle& t : hull) {
        if (missing.contains(scene.place(t))) {
            return Mistake{count + ", but " + scene.face_text(t) + " is missing.",
                           {},
                           {scene.mark("the missing face", t)}};
        }
    }
    return std::nullopt;
}

/// Judges `list` as those of the `candidates` that see the face. `whose` begins a sentence.
inline Verdict judge_list(const Scene& scene, const Triangle& t, const Indices& list,
                          const Indices& candidates, const std::string& whose) {
    const auto said = [&] { return whose + " " + scene.text(list); };
    std::vector<char> listed(scene.all.size());
    for (const Index q : indices_of(handles_at(list), scene.all.size())) {
        if (listed[q]++ != 0) {
            return Mistake{said() + ", which has the handle of " + scene.text({q}) + " twice.",
                           {scene.mark("the face", t)},
                           {},
                           {solid("the point", {scene.all[q]})}};
        }
        if (!scene.sees(t, q)) {
            return scene.about(said() + ".", t, q);
        }
    }
    for (const Index q : candidates) {
        if (listed[q] == 0 && scene.sees(t, q)) {
            return scene.about(said() + ", which leaves out a point.", t, q);
        }
    }
    return std::nullopt;
}

}  // namespace scene
