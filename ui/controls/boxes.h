#pragma once

#include <QBoxLayout>
#include <QWidget>

namespace invmass {

/// A layout without margins. A null among the widgets stands for a stretch.
inline QBoxLayout* boxOf(QBoxLayout::Direction direction, std::initializer_list<QWidget*> widgets,
                         int spacing) {
    auto* layout = new QBoxLayout(direction);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    for (QWidget* widget : widgets) {
        if (widget != nullptr)
            layout->addWidget(widget);
        else
            layout->addStretch();
    }
    return layout;
}

inline QBoxLayout* rowOf(std::initializer_list<QWidget*> widgets, int spacing = 4) {
    return boxOf(QBoxLayout::LeftToRight, widgets, spacing);
}
inline QBoxLayout* columnOf(std::initializer_list<QWidget*> widgets, int spacing = 4) {
    return boxOf(QBoxLayout::TopToBottom, widgets, spacing);
}

/// With an object name, by which tests and screen readers' tools find it.
template <typename Widget>
Widget* named(const QString& name, Widget* widget) {
    widget->setObjectName(name);
    return widget;
}

inline QWidget* widgetWith(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

} // namespace invmass
