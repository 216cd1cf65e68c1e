#pragma once

#include "ui/model/document.h"

#include <QVariantAnimation>

namespace invmass {

/// Takes the system smoothly into another frame, as a single gesture. Every step on the way is a true frame.
class FrameFlight : public QObject {
    Q_OBJECT

public:
    explicit FrameFlight(Document& document);

    /// `restOf` is as for showFrom(). Throws an InputError, and stays, if there is no such frame.
    void start(std::optional<int> restOf);
    [[nodiscard]] bool isUnderWay() const { return m_progress.state() == QAbstractAnimation::Running; }
    [[nodiscard]] std::optional<int> destination() const { return m_destination; }

private:
    void advance(double share);
    void arrive();

    Document& m_document;
    QVariantAnimation m_progress;
    std::optional<int> m_destination;
    ThreeVector m_from; ///< rapidities in the laboratory
    ThreeVector m_to;
};

} // namespace invmass
