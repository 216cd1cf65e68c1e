#pragma once

#include "ui/window/central_widget.h"

#include <QTimer>

namespace invmass {

/// A picture of a slide as the class will see it, taken from a presentation that is not on the screen.
class SlidePreview : public QWidget {
    Q_OBJECT

public:
    /// It borrows the events that `workspace` has read.
    explicit SlidePreview(const Workspace& workspace);

    void present(const Scene& slide, bool answered);
    [[nodiscard]] const CentralWidget& presentation() const { return m_presentation; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Workspace m_workspace;
    CentralWidget m_presentation;
    QTimer m_grabSoon;
    QPixmap m_picture;
};

} // namespace invmass
