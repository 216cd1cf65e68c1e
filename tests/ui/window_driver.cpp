#include "tests/ui/window_driver.h"

#include "ui/controls/bubble.h"
#include "ui/controls/value_slider.h"
#include "ui/window/appearance.h"
#include "ui/window/central_widget.h"

#include <QBackingStore>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QMimeData>
#include <QSettings>

#include <QListWidget>
#include <cstring>

namespace invmass::test {
namespace {

const Origin& afterSetUp(const Origin& origin) {
    [[maybe_unused]] static const bool done = (setUpAppearance(), true);
    return origin;
}

template <typename Dialog>
Dialog* openDialog(QWidget& window) {
    for (Dialog* dialog : window.findChildren<Dialog*>()) {
        if (dialog->isVisible())
            return dialog;
    }
    return nullptr;
}

} // namespace

WindowDriver::WindowDriver(const Origin& origin) : m_window(afterSetUp(origin)) {
    if (!QSettings().contains("window_geometry"))
        m_window.resize(1280, 720);
    m_window.show();
    settle();
}

bool WindowDriver::plotsAreUpToDate() {
    // After moving a widget, Qt may paint it once over what lies on top.
    for (Bubble* bubble : m_window.findChildren<Bubble*>())
        bubble->hide();
    settle();
    // Paint what a timer has just asked for, such as a blinking caret, or it would show in one picture only.
    QCoreApplication::sendPostedEvents();
    // Not QScreen::grabWindow(), which leaves out what lies beyond the small screen of the tests.
    const auto onScreen = [this] {
        return dynamic_cast<QImage&>(*m_window.backingStore()->paintDevice()).copy();
    };
    const QImage before = onScreen();
    for (PlotArea* area : m_window.findChildren<PlotArea*>())
        area->repaint();
    const QImage after = onScreen();
    // Qt's antialiasing of a line depends a little on where it is clipped.
    const auto isAlike = [](uchar a, uchar b) { return std::abs(a - b) <= 16; };
    const auto row = [](const QImage& image, int y) {
        return std::span(image.constScanLine(y), image.bytesPerLine());
    };
    bool areAlike = !before.isNull() && before.size() == after.size();
    for (int y = 0; areAlike && y < before.height(); ++y)
        areAlike = std::memcmp(before.constScanLine(y), after.constScanLine(y), before.bytesPerLine()) == 0 ||
                   std::ranges::equal(row(before, y), row(after, y), isAlike);
    return areAlike;
}

void WindowDriver::settle() {
    for (int pass = 0; pass < 3; ++pass) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        if (!watchesOpenings)
            m_window.workspace().time.skipToEnd();
    }
    // With no window manager, nothing hands the focus back after a dialog.
    if (QApplication::activeModalWidget() == nullptr && !m_window.isActiveWindow()) {
        m_window.activateWindow();
        QCoreApplication::processEvents();
    }
}

PlotArea& WindowDriver::plots() {
    settle();
    return m_window.central().plots();
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(m_window.windowHandle(), key, modifiers);
    settle();
}

void WindowDriver::pressOn(const QString& name, Qt::Key key, Qt::KeyboardModifiers modifiers) {
    find(name).setFocus();
    press(key, modifiers);
}

void WindowDriver::click(const QString& name) {
    QWidget& widget = find(name);
    QTest::mouseClick(&widget, Qt::LeftButton, {},
                      qobject_cast<QCheckBox*>(&widget) != nullptr ? QPoint(6, widget.height() / 2)
                                                                   : widget.rect().center());
    settle();
}

void WindowDriver::fill(const QString& name, const QString& text) {
    QWidget& field = find(name);
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&field, Qt::Key_Delete);
    for (const QChar c : text)
        QTest::sendKeyEvent(QTest::Click, &field, Qt::Key_unknown, QString(c), {});
}

void WindowDriver::type(const QString& name, const QString& text) {
    fill(name, text);
    QTest::keyClick(&find(name), Qt::Key_Return);
    settle();
}

void WindowDriver::choose(const QString& name, int index) {
    auto& box = find<QComboBox>(name);
    QTest::keyClick(&box, Qt::Key_F4);
    QWidget* list = QApplication::activePopupWidget()->focusWidget();
    QTest::keyClick(list, Qt::Key_Home);
    for (int step = 0; step < index; ++step)
        QTest::keyClick(list, Qt::Key_Down);
    QTest::keyClick(list, Qt::Key_Return);
    settle();
}

void WindowDriver::pick(const QString& list, const QString& key, bool onTick) {
    auto& view = find<QListWidget>(list);
    const QModelIndexList found =
        view.model()->match(view.model()->index(0, 0), Qt::UserRole, key, 1, Qt::MatchExactly);
    if (found.isEmpty())
        qFatal("%s does not list %s", qPrintable(list), qPrintable(key));
    view.scrollTo(found.first());
    const QRect box = view.visualRect(found.first());
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                      onTick ? box.topLeft() + QPoint(15, 15) : box.center());
    settle();
}

void WindowDriver::showView(const QString& view) {
    press(Qt::Key_K, Qt::ControlModifier);
    pick("views", view);
}

void WindowDriver::drag(QWidget& widget, const QList<QPoint>& path, Qt::KeyboardModifiers modifiers) {
    QTest::mousePress(&widget, Qt::LeftButton, modifiers, path.first());
    for (const QPoint place : path.sliced(1)) {
        QMouseEvent move(QEvent::MouseMove, place, widget.mapToGlobal(place), Qt::NoButton, Qt::LeftButton,
                         modifiers);
        QCoreApplication::sendEvent(&widget, &move);
        QCoreApplication::processEvents();
    }
    QMouseEvent release(QEvent::MouseButtonRelease, path.last(), widget.mapToGlobal(path.last()),
                        Qt::LeftButton, Qt::NoButton, modifiers);
    QCoreApplication::sendEvent(&widget, &release);
    settle();
}

void WindowDriver::dragSlider(const QString& name, const QList<double>& places) {
    QWidget& slider = find(name);
    QList<QPoint> path;
    for (const double place : places)
        path << QPoint(qRound(place * slider.width()), slider.height() / 3);
    drag(slider, path);
}

void WindowDriver::slideBy(const QString& name, int pixels) {
    auto& slider = find<ValueSlider>(name);
    QList<QPoint> path{{qRound(slider.pixelOf(slider.shownAt())), slider.height() / 3}};
    for (int left = pixels; left != 0;) {
        const int step = std::clamp(left, -3, 3);
        path << path.last() + QPoint(step, 0);
        left -= step;
    }
    drag(slider, path);
}

void WindowDriver::turnWheel(QWidget& widget, QPoint place, int notches) {
    QWheelEvent wheel(place, widget.mapToGlobal(place), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                      false);
    QCoreApplication::sendEvent(&widget, &wheel);
    settle();
}

void WindowDriver::dropAll(const QStringList& paths) {
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&m_window, &enter);
    QDropEvent dropped({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&m_window, &dropped);
    waitForEvents();
}

void WindowDriver::waitForEvents() {
    settle();
    if (!QTest::qWaitFor([this] { return !m_window.workspace().events.isBusy(); }, 60'000))
        qFatal("the file never finished loading");
    settle();
}

QPoint WindowDriver::pixelOf(std::size_t panel, QPointF point) {
    const QPointF pixel = plots().plotter().pixelOf(panel, point);
    const QRectF plot = plots().plotter().plot(panel).adjusted(1, 2, -1, -1);
    return (QPointF(std::clamp(pixel.x(), plot.left(), plot.right()),
                    std::clamp(pixel.y(), plot.top(), plot.bottom())) *
            plots().scale())
        .toPoint();
}

void WindowDriver::enterPath(const QString& path) {
    auto* dialog = openDialog<QFileDialog>(m_window);
    if (dialog == nullptr)
        qFatal("no file dialog is open");
    auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    settle();
}

QString WindowDriver::answer(QMessageBox::StandardButton button) {
    auto* box = openDialog<QMessageBox>(m_window);
    if (box == nullptr)
        return {};
    QString text = box->text();
    if (box->button(button) == nullptr)
        qFatal("this box lacks the button: %s %s", qPrintable(text), qPrintable(box->informativeText()));
    QTest::mouseClick(box->button(button), Qt::LeftButton);
    settle();
    return text;
}

} // namespace invmass::test
