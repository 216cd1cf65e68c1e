#pragma once

#include "tests/ui/window_driver.h"

#include <QMenuBar>

namespace invmass::test {

inline void clickItem(QMenu& menu, QAction* item) {
    const QPoint place = menu.actionGeometry(item).center();
    // Qt 6.8's menus ignore a click until the pointer has moved in them.
    for (int left = 8; left >= 0; --left)
        QTest::mouseMove(menu.windowHandle(), place - QPoint(left, 0));
    QTest::mouseClick(&menu, Qt::LeftButton, {}, place);
}

/// Clicks through the menus, each item known by a part of its text.
inline void chooseFromMenu(WindowDriver& user, const QStringList& way) {
    QWidget* menu = user.window().menuBar();
    for (const QString& text : way) {
        const QList<QAction*> actions = menu->actions();
        const auto found = std::ranges::find_if(
            actions, [&](const QAction* action) { return action->text().remove('&').contains(text); });
        if (found == actions.end())
            qFatal("no menu item says %s", qPrintable(text));
        QMenu* next = (*found)->menu();
        if (auto* list = qobject_cast<QMenu*>(menu))
            clickItem(*list, *found);
        else
            QTest::mouseClick(menu, Qt::LeftButton, {},
                              user.window().menuBar()->actionGeometry(*found).center());
        if (next != nullptr && !QTest::qWaitFor([next] { return next->isVisible(); }))
            qFatal("the menu %s does not open", qPrintable(text));
        menu = next;
    }
    user.settle();
}

} // namespace invmass::test
