#include "ui/model/player.h"

#include <numbers>

namespace invmass {

Player::Player(Document& document) : m_document(document) {
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.setInterval(16);
    connect(&m_timer, &QTimer::timeout, this, &Player::advance);
    connect(&document, &Document::gestureEnded, this, [this] {
        if (m_slider.isEmpty())
            return;
        m_timer.stop();
        m_slider.clear();
        emit startedOrStopped();
    });
}

void Player::toggle(const QString& slider, const Scale& range) {
    if (slider == m_slider) {
        m_document.endGesture();
        return;
    }
    m_document.beginGesture();
    m_slider = slider;
    m_parameter = parameterOf(m_document.scene(), slider);
    m_parameter.play = range;
    m_startPhase = std::acos(1 - 2 * SliderTrack{range}.position(m_parameter.value));
    m_startTime = m_clock();
    m_timer.start();
    emit startedOrStopped();
}

void Player::advance() {
    constexpr double oneWay = 5000; // ms
    const double place =
        (1 -
         std::cos(m_startPhase + std::numbers::pi * static_cast<double>(m_clock() - m_startTime) / oneWay)) /
        2;
    m_document.continueGesture(m_parameter.name, [&](Scene& scene) {
        scene = sweptScene(scene, m_parameter, m_parameter.play, place);
    });
}

} // namespace invmass
