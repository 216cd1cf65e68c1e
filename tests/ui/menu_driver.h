#pragma once

#include "tests/ui/window_driver.h"

#include <QMenuBar>

namespace invmass::test {

/// Clicks through the menus, each item known by a part of its text.
inline void chooseFromMenu(WindowDriver& user, const QStringList& way) {
    QWidget* menu = user.window().menuBar();
    for (const QString& text : way) {
        const QList<QAction*> actions = menu->actions();
        const auto found = std::ranges::find_if(
            actions, [&](const QAction* action) { return action->text().remove('&').contains(text); });
        if (found == actions.end())
            qFatal("no menu item says %s", qPrintable(text));
        const auto* list = qobject_cast<QMenu*>(menu);
        const QRect place =
            list != nullptr ? list->actionGeometry(*found) : user.window().menuBar()->actionGeometry(*found);
        QMenu* next = (*found)->menu();
        // Qt 6.8's menus ignore a click until the pointer has moved in them.
        for (int left = 8; list != nullptr && left >= 0; --left)
            QTest::mouseMove(list->windowHandle(), place.center() - QPoint(left, 0));
        QTest::mouseClick(menu, Qt::LeftButton, {}, place.center());
        if (next != nullptr && !QTest::qWaitFor([next] { return next->isVisible(); }))
            qFatal("the menu %s does not open", qPrintable(text));
        menu = next;
    }
    user.settle();
}

} // namespace invmass::test
