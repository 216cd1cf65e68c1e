#include "ui/model/frame_flight.h"

#include "core/errors.h"
#include "ui/scene/frame_edits.h"

namespace invmass {

FrameFlight::FrameFlight(Document& document) : m_document(document) {
    m_progress.setStartValue(0.0);
    m_progress.setEndValue(1.0);
    m_progress.setDuration(900);
    m_progress.setEasingCurve(QEasingCurve::InOutSine);
    connect(&m_progress, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& share) { advance(share.toDouble()); });
    connect(&m_progress, &QVariantAnimation::finished, this, &FrameFlight::arrive);
    connect(&document, &Document::gestureEnded, &m_progress, &QVariantAnimation::stop);
    // A drag starts from the frame that was asked for, and not from one on the way.
    connect(&document, &Document::gestureAboutToBegin, this, [this] {
        if (isUnderWay())
            m_progress.setCurrentTime(m_progress.duration());
    });
}

void FrameFlight::start(std::optional<int> restOf) {
    Physics there = m_document.scene().physics;
    showFrom(there, restOf);
    m_progress.stop();
    m_document.beginGesture();
    m_destination = restOf;
    m_from = frameRapidity(m_document.scene().physics);
    m_to = frameRapidity(there);
    if (m_from == m_to)
        arrive();
    else
        m_progress.start();
}

void FrameFlight::advance(double share) {
    if (!isUnderWay() || share <= 0 || share >= 1)
        return;
    try {
        m_document.continueGesture(tr("Change the frame"), [&](Scene& scene) {
            returnToLaboratory(scene.physics);
            enterFrame(scene.physics, ThreeVector(m_from + share * (m_to - m_from)));
        });
    } catch (const InputError&) {
        return; // a step that would pass a limit is left out
    }
}

void FrameFlight::arrive() {
    m_document.continueGesture(tr("Change the frame"),
                               [this](Scene& scene) { showFrom(scene.physics, m_destination); });
    m_document.endGesture();
}

} // namespace invmass
