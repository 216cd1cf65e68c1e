#pragma once

#include "ui/figures/context.h"
#include "ui/scene/scene.h"

#include <QObject>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace invmass {

/// The rows of a form that choose a slider, and how far and in how many steps it moves.
class SweepForm : public QObject {
    Q_OBJECT

public:
    SweepForm(QFormLayout& form, QObject* parent);

    /// Starts with the sweep that the scene keeps, or else with a slider that suits its view.
    void show(const Scene& scene, const FigureContext& context);
    /// Throws InputError.
    [[nodiscard]] FrameSweep sweep() const;

signals:
    void changed();

private:
    void showRange();

    Scene m_scene;
    FigureContext m_context;
    FrameSweep m_shown; ///< to all its digits, which the fields have not
    QComboBox* m_slider;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QSpinBox* m_frames;
};

} // namespace invmass
