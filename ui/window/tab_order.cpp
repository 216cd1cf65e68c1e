#include "ui/window/tab_order.h"

#include "ui/plots/plot_area.h"

#include <QLayout>
#include <QScrollArea>
#include <QSplitter>

namespace invmass {
namespace {

void collectFocusable(QLayoutItem& item, QWidgetList& found);

void collectFocusable(QWidget& widget, QWidgetList& found) {
    if ((widget.focusPolicy() & Qt::TabFocus) != 0)
        found << &widget;
    if (const auto* scroll = qobject_cast<QScrollArea*>(&widget))
        collectFocusable(*scroll->widget(), found);
    else if (widget.layout() != nullptr)
        collectFocusable(*widget.layout(), found);
    else if (const auto* splitter = qobject_cast<QSplitter*>(&widget))
        for (int i = 0; i < splitter->count(); ++i)
            collectFocusable(*splitter->widget(i), found);
    else if (qobject_cast<PlotArea*>(&widget) != nullptr)
        found += widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
}

void collectFocusable(QLayoutItem& item, QWidgetList& found) {
    if (QLayout* layout = item.layout()) {
        for (int i = 0; i < layout->count(); ++i)
            collectFocusable(*layout->itemAt(i), found);
    } else if (item.widget() != nullptr) {
        collectFocusable(*item.widget(), found);
    }
}

} // namespace

void setTabOrderByLayout(QWidget& parent) {
    QWidgetList widgets;
    collectFocusable(*parent.layout(), widgets);
    widgets.removeIf([&](const QWidget* widget) { return widget->window() != parent.window(); });
    for (qsizetype i = 1; i < widgets.size(); ++i)
        QWidget::setTabOrder(widgets[i - 1], widgets[i]);
}

} // namespace invmass
