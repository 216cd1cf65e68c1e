#pragma once

#include "ui/scene/scene.h"

namespace invmass {

/// What the numbers of events come from, since a scene holds only the name of their file.
struct EventResults {
    std::function<double(const Scene&)> count;
    std::function<std::optional<Peak>(const Scene&)> peak;
};

/// What numbers are read from. It refers to its arguments, and works out only once what several numbers need.
class Reading {
public:
    explicit Reading(const Scene& scene, const EventResults* events = nullptr)
        : m_scene(&scene), m_events(events), m_own(scene.physics.system()), m_system(m_own),
          m_varied(scene.physics.alongEta.particle) {}
    /// Of particles that are in no scene, such as those along a sweep.
    explicit Reading(SystemView system, int varied = 0) : m_system(system), m_varied(varied) {}
    ~Reading() = default;
    Q_DISABLE_COPY_MOVE(Reading)

    /// Null for particles alone.
    [[nodiscard]] const Scene* scene() const { return m_scene; }
    [[nodiscard]] const EventResults* events() const { return m_events; }
    [[nodiscard]] SystemView system() const { return m_system; }
    /// The particle whose η is varied.
    [[nodiscard]] int varied() const { return m_varied; }

    [[nodiscard]] bool isBelowThreshold() const {
        return m_scene != nullptr && m_scene->physics.setup()->isBelowThreshold();
    }

    [[nodiscard]] const Expansion& expansion() const {
        if (!m_expansion)
            m_expansion = m_scene != nullptr ? m_scene->physics.expansion() : expand(m_system);
        return *m_expansion;
    }
    /// As Setup::aligned().
    [[nodiscard]] System aligned() const {
        return m_scene != nullptr ? m_scene->physics.setup()->aligned()
                                  : System(m_system.begin(), m_system.end());
    }

private:
    const Scene* m_scene = nullptr;
    const EventResults* m_events = nullptr;
    System m_own;
    SystemView m_system;
    int m_varied;
    mutable std::optional<Expansion> m_expansion;
};

} // namespace invmass
