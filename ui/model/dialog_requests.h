#pragma once

#include "ui/scene/setup_kind.h"

#include <QObject>

namespace invmass {

/// Dialogs are made of controls, so a control cannot open one. It asks here, and the window opens it.
class DialogRequests : public QObject {
    Q_OBJECT

signals:
    void sliderRange(const invmass::ControlRef& slider, const invmass::Scale& shown);
    void setup(const invmass::SetupKind* kind);
    void comparisonName(int index);
    void species(int particle);
    /// `number` is the name of a live number.
    void solve(const QString& number);
};

} // namespace invmass
