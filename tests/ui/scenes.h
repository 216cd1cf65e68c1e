#pragma once

#include "core/kinematics/spec_parser.h"
#include "ui/figures/views.h"
#include "ui/scene/scene.h"

namespace invmass::test {

/// Of particles as -p takes them.
inline Scene sceneOf(const QStringList& specs) {
    Scene scene;
    for (const QString& spec : specs)
        scene.physics.insertParticle(scene.physics.count(), parseParticleSpec(spec.toStdString()));
    return scene;
}

/// The fewest views that hold every plot between them.
inline QStringList wholeViews() {
    QStringList views = viewNames();
    for (const QString& view : viewNames()) {
        const QStringList plots = panelsOf(view);
        views.removeIf([&](const QString& other) {
            return other != view && std::ranges::all_of(panelsOf(other), [&](const QString& plot) {
                       return plots.contains(plot);
                   });
        });
    }
    return views;
}

inline void setValue(Scene& scene, int index, double ParticleSpec::*member, double value) {
    ParticleSpec spec = scene.physics.particles().at(index);
    spec.*member = value;
    scene.physics.setParticle(index, spec);
}

} // namespace invmass::test
