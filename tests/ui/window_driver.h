#pragma once

#include "tests/support/testing.h"
#include "ui/controls/math_label.h"
#include "ui/plots/plot_area.h"
#include "ui/window/main_window.h"
#include "ui/window/slide_preview.h"

#include <QLineEdit>
#include <QMessageBox>

namespace invmass::test {

/// The real window, shown and worked through key and mouse events.
class WindowDriver {
public:
    explicit WindowDriver(const Origin& origin = {openingScene()});

    /// Unless this is set, the flight with which a question opens is skipped, so that the time stands still.
    bool watchesOpenings = false;

    [[nodiscard]] MainWindow& window() { return m_window; }
    [[nodiscard]] const Scene& scene() { return m_window.workspace().scene(); }
    [[nodiscard]] QUndoStack& history() { return m_window.workspace().document.history(); }
    /// Up to date with the scene.
    PlotArea& plots();
    const Panel& panel(std::size_t index) { return plots().figure().panels.at(index); }

    /// Whether the screen, on which only changes are painted, shows what painting the plots afresh gives.
    bool plotsAreUpToDate();

    template <typename Widget = QWidget>
    Widget& find(const QString& name) {
        // A lesson's slider has the name of the hidden one on its card.
        const QList<Widget*> widgets = m_window.findChildren<Widget*>(name);
        if (widgets.isEmpty())
            qFatal("no widget is called %s", qPrintable(name));
        const auto shown = std::ranges::find_if(widgets, &QWidget::isVisible);
        return shown != widgets.end() ? **shown : *widgets.first();
    }
    QString label(const QString& name) { return find<MathLabel>(name).text(); }

    /// Of the slide in the preview of the open dialog.
    QString previewed(const QString& name) {
        return find<SlidePreview>("slide-preview").presentation().findChild<MathLabel*>(name)->text();
    }

    void settle();
    /// To the window, as a shortcut or for whatever has the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void pressOn(const QString& name, Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void click(const QString& name);
    /// Replaces a field's text, without Enter.
    void fill(const QString& name, const QString& text);
    void type(const QString& name, const QString& text);
    void choose(const QString& name, int index);
    /// Clicks an entry of a SearchList, or its tick, after scrolling to it.
    void pick(const QString& list, const QString& key, bool onTick = false);
    /// Through the chooser.
    void showView(const QString& view);
    void drag(QWidget& widget, const QList<QPoint>& path, Qt::KeyboardModifiers modifiers = {});
    /// Through places from 0 to 1 along it.
    void dragSlider(const QString& name, const QList<double>& places);
    /// Takes the handle and moves it a few pixels at a time, as a hand does.
    void slideBy(const QString& name, int pixels);
    void turnWheel(QWidget& widget, QPoint place, int notches);
    void drop(const QString& path) { dropAll({path}); }
    void dropAll(const QStringList& paths);
    void waitForEvents();

    /// Where a point of a panel is in plots(); at the plot's edge if it lies beyond.
    QPoint pixelOf(std::size_t panel, QPointF point);
    /// Answers the open file dialog.
    void enterPath(const QString& path);
    /// Presses a button of the open message box, and returns its text; empty if there is none.
    QString answer(QMessageBox::StandardButton button = QMessageBox::Ok);

private:
    MainWindow m_window;
};

} // namespace invmass::test
