#pragma once

#include "core/kinematics/spec_parser.h"
#include "ui/scene/scene.h"

namespace invmass::test {

/// Of particles as -p takes them.
inline Scene sceneOf(const QStringList& specs) {
    Scene scene;
    for (const QString& spec : specs)
        scene.physics.insertParticle(scene.physics.count(), parseParticleSpec(spec.toStdString()));
    return scene;
}

inline void setValue(Scene& scene, int index, double ParticleSpec::*member, double value) {
    ParticleSpec spec = scene.physics.particles().at(index);
    spec.*member = value;
    scene.physics.setParticle(index, spec);
}

} // namespace invmass::test
