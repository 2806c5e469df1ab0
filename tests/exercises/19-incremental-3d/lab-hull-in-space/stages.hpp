// How each stage is judged.
#pragma once

#include <map>

#include "scene.hpp"
#include "support/grading/failure.hpp"
#include "support/grading/labs/lab.hpp"
#include "support/grading/labs/shuffles.hpp"

namespace scene {

inline constexpr StudentStage<0, decltype(exercise::sees)> student_sees;
inline constexpr StudentStage<1, decltype(served::insert_point)> student_insert;
inline constexpr StudentStage<2, decltype(exercise::inherit)> student_inherit;
inline constexpr StudentStage<3, decltype(served::randomised_hull)> student_hull;

/// The points of all the parts, one after another.
inline Scene scene_of(const Case& input) {
    Scene scene;
    for (const Part& part : input.parts) {
        const Points3 own = points_of(part);
        scene.all.insert(scene.all.end(), own.begin(), own.end());
    }
    return scene;
}

inline bool is_finite(const Case& input) {
    return std::ranges::all_of(input.parts, [](const Part& part) { return well_formed(part); });
}

inline bool starts_with_face(const Case& input) {
    return is_finite(input) && input.parts[0].size() == 3 && scene_of(input).has_area({0, 1, 2});
}

/// Makes a call. If it goes over its budget, the failure also asks the likely reason.
inline served::Tables asking(const std::string& question, const auto& call) {
    served::Tables tables;
    if (const std::optional<Failure> failure = failure_of([&] { tables = call(); })) {
        throw Failure{failure->kind, failure->words + (failure->kind == "budget" ? question : "")};
    }
    return tables;
}

// Stage 1: the parts are the face and p.

inline bool valid_sees(const Case& input) {
    return starts_with_face(input) && input.parts[1].size() == 1;
}

inline Verdict judge_sees(const Case& input) {
    const Scene scene = scene_of(input);
    const bool yours = student_sees(scene.all, handles_of(Triangle{0, 1, 2}), Handle(3));
    if (yours == scene.sees({0, 1, 2}, 3)) {
        return std::nullopt;
    }
    return scene.about(yours ? "You returned true." : "You returned false.", {0, 1, 2}, 3);
}

// Stage 2: the parts are the points of the hull so far, and p.

struct Insertion {
    Scene scene;
    Triangles faces;
    Index p;
    Indices visible;
    Index seen = 0;

    explicit Insertion(const Case& input)
        : scene(scene_of(input)),
          faces(Scene{points_of(input.parts[0])}.hull()),
          p(scene.all.size() - 1) {
        for (Index face = 0; face < faces.size(); ++face) {
            if (scene.sees(faces[face], p)) {
                visible.push_back(face);
            }
        }
        seen = visible.empty() ? 0 : visible[choices_for(input).below(visible.size())];
    }
};

inline bool valid_insert(const Case& input) {
    return is_finite(input) && input.parts[1].size() == 1 &&
           Scene{points_of(input.parts[0])}.can_start() && !Insertion(input).visible.empty();
}

/// Each edge of the horizon, with its removed face and its kept face.
using Horizon = std::map<hullbook::Arc, std::array<Index, 2>>;

inline Horizon horizon_of(const Insertion& step) {
    std::map<hullbook::Arc, Index> owner;
    for (Index face = 0; face < step.faces.size(); ++face) {
        for (const hullbook::Arc& arc : hullbook::arcs_of(step.faces[face])) {
            owner[arc] = face;
        }
    }
    Horizon horizon;
    for (const Index gone : step.visible) {
        for (const auto& [a, b] : hullbook::arcs_of(step.faces[gone])) {
            if (const Index kept = owner[{b, a}]; !std::ranges::binary_search(step.visible, kept)) {
                horizon[{a, b}] = {gone, kept};
            }
        }
    }
    return horizon;
}

inline Verdict judge_horizon(const Insertion& step, const Built& built, const served::Rows& rows,
                             Horizon left) {
    using std::to_string;
    const Scene& scene = step.scene;
    const std::string said =
        "Your surface is right, and the number of edges that you returned is " +
        to_string(rows.size()) + ". But the edge ";
    for (const Indices& row : rows) {
        const Indices ends = indices_of(handles_at({row.at(0), row.at(1)}), scene.all.size());
        const auto fault = [&](const std::string& words) {
            return Mistake{(said + scene.text(ends)).append(words),
                           {outline("the edge", scene.all, ends)}};
        };
        const auto edge = left.extract({ends[0], ends[1]});
        if (!edge) {
            return fault(left.contains({ends[1], ends[0]})
                             ? " should run the other way, as it did in the removed face."
                             : " is not on the horizon, or comes twice.");
        }
        if (const auto [gone, kept] = edge.mapped(); row.at(2) != gone || row.at(3) != kept) {
            return fault(" has gone = " + to_string(row[2]) + " and kept = " + to_string(row[3]) +
                         ", which should be " + to_string(gone) + " and " + to_string(kept) + ".");
        }
        if (const Index fresh = row.at(4);
            fresh >= built.faces.size() || !built.alive[fresh] ||
            scene.place(built.faces[fresh]) != scene.place({ends[0], ends[1], step.p})) {
            return fault(" has fresh = " + to_string(fresh) +
                         ", which is not the number of the face that joins it to p.");
        }
    }
    if (left.empty()) {
        return std::nullopt;
    }
    const Indices ends{left.begin()->first[0], left.begin()->first[1]};
    return Mistake{said + scene.text(ends) + " of the horizon is not among them.",
                   {},
                   {outline("the missing edge", scene.all, ends)}};
}

inline Verdict judge_insert(const Case& input) {
    const Insertion step(input);
    const served::Tables tables =
        asking(" Do you test only the neighbours of the faces that you remove?", [&] {
            return student_insert(step.scene.all, handles_of(step.faces), Handle(step.p),
                                  step.seen);
        });
    const Built built(tables.at(0), step.scene);
    const Horizon horizon = horizon_of(step);
    Triangles hull;
    for (Index face = 0; face < step.faces.size(); ++face) {
        const bool visible = std::ranges::binary_search(step.visible, face);
        if (built.alive.at(face) == visible) {
            return step.scene.about(
                (visible ? "You kept face " : "You removed face ") + std::to_string(face) + ".",
                step.faces[face], step.p);
        }
        if (!visible) {
            hull.push_back(step.faces[face]);
        }
    }
    for (const auto& [arc, faces] : horizon) {
        hull.push_back({arc[0], arc[1], step.p});
    }
    const Verdict verdict = judge_faces(step.scene, built, hull);
    return verdict ? verdict : judge_horizon(step, built, tables.at(1), horizon);
}

inline std::vector<Part> received_by_insert(const Case& input) {
    const Insertion step(input);
    std::vector<Part> parts{number("seen", static_cast<double>(step.seen))};
    for (Index face = 0; face < step.faces.size() && step.faces.size() <= 12; ++face) {
        parts.push_back(step.scene.mark("face " + std::to_string(face) + ":", step.faces[face]));
    }
    return parts;
}

// Stage 3: the parts are the face and the two lists. A point that is written in both is one handle.

inline Verdict judge_inherit(const Case& input) {
    Scene scene{points_of(input.parts[0])};
    std::array<Indices, 2> lists;
    for (Index which = 0; which < 2; ++which) {
        for (const Point3& q : points_of(input.parts[which + 1])) {
            Index i = 0;
            while (i < scene.all.size() && (compare_xyz(scene.all[i], q) != 0 ||
                                            std::ranges::count(lists[which], i) != 0)) {
                ++i;
            }
            scene.all.resize(std::max(scene.all.size(), i + 1), q);
            lists[which].push_back(i);
        }
    }
    const Handles yours = student_inherit(scene.all, handles_of(Triangle{0, 1, 2}),
                                          handles_at(lists[0]), handles_at(lists[1]));
    return judge_list(scene, {0, 1, 2}, indices_of(yours, scene.all.size()),
                      hullbook::first_indices(scene.all.size()), "You returned");
}

// Stage 4: the one part is the points, of which the first four are the starting tetrahedron.

inline bool valid_hull(const Case& input) {
    return is_finite(input) && scene_of(input).can_start();
}

/// The total load of the hinges on which the new faces were built. A face may start at any of its
/// vertices, so the heaviest of its edges is taken.
inline std::uint64_t load_of(const Scene& scene, const Built& built, const served::Rows& lists) {
    std::map<hullbook::Arc, Index> length;  // of the list of the last face that had the edge
    std::uint64_t total = 0;
    for (Index face = 0; face < built.faces.size(); ++face) {
        std::optional<Index> load;
        for (const auto& [a, b] : hullbook::arcs_of(built.faces[face])) {
            if (length.contains({a, b}) && length.contains({b, a})) {
                load = std::max(load.value_or(0), length[{a, b}] + length[{b, a}]);
            }
            length[{a, b}] = lists[face].size();
        }
        if (!load && face >= 4) {
            wrong_method("Your hull is right. But " + scene.face_text(built.faces[face]) +
                         " was not built on an edge of the hull so far, as Insert builds them.");
        }
        total += load.value_or(0);
    }
    return total;
}

/// The points beyond the starting tetrahedron, in the order in which they first had a face.
inline Indices order_of(const Built& built) {
    std::set<Index> met{0, 1, 2, 3};
    Indices order;
    for (const Triangle& t : built.faces) {
        for (const Index v : t) {
            if (met.insert(v).second) {
                order.push_back(v);
            }
        }
    }
    return order;
}

/// `tie` is the most tests that a call of `sees` may make.
template <std::uint64_t tie>
Verdict judge_hull_in_space(const Case& input) {
    using std::to_string;
    const Scene scene = scene_of(input);
    const Index n = scene.all.size();
    const served::Tables tables = asking(
        " Do you shuffle the points, and test only the two old lists for a new face?",
        [&] { return student_hull(scene.all, handles_of(scene.first_faces()), handles(n)); });
    const Built built(tables.at(0), scene);
    const served::Rows& lists = tables.at(1);
    const Index made = built.faces.size();
    // A wrong list comes before the wrong hull that it causes. Of a long run, only some are tested.
    const Indices everyone = hullbook::first_indices(n);
    const Index stride = 1 + made / (1 + 20'000 / n);
    for (Index face = 0; face < made && lists.size() == made; face += stride) {
        const Triangle& t = built.faces[face];
        if (!scene.has_area(t)) {
            return Mistake{"You added " + scene.face_text(t) + ", which has no area.",
                           {scene.mark("the face", t)}};
        }
        if (Verdict verdict = judge_list(scene, t, lists[face], everyone,
                                         "For face " + to_string(face) + " you returned")) {
            return verdict;
        }
    }
    if (Verdict verdict = judge_faces(scene, built, scene.hull())) {
        return verdict;
    }
    if (lists.size() != made) {
        return Mistake{"Your hull is right. But you returned " + to_string(lists.size()) +
                       " lists, and " + to_string(made) + " faces were added in all."};
    }
    const std::uint64_t load = load_of(scene, built, lists);
    const std::uint64_t allowed = tie * (load + 4 * std::uint64_t{n} + 30 * std::uint64_t{made});
    if (worker().cost.questions > allowed) {
        wrong_method(
            "Your hull is right. But you made " + to_string(worker().cost.questions) +
            " tests, and your " + to_string(made) + " faces, whose hinges have a load of " +
            to_string(load) + ", account for at most " + to_string(allowed) +
            ". Do you search for a visible face, or test points beyond the two old lists?");
    }
    // Only if all are vertices does every point show its place in the order.
    if (std::ranges::count(built.alive, true) + 4 == 2 * std::ssize(scene.all)) {
        shuffles::require_shuffle(order_of(built), "Your hull is right. But you added the points");
    }
    return std::nullopt;
}

inline std::vector<Part> received_by_hull(const Case& input) {
    const Scene scene = scene_of(input);
    return {solid("the starting tetrahedron", {scene.all.begin(), scene.all.begin() + 4})};
}

}  // namespace scene
