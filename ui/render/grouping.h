#pragma once

#include <QString>

namespace invmass {

/// Offered by a paint engine whose format can give a name to a part of the drawing.
class Grouping {
public:
    virtual ~Grouping() = default;

    /// What is drawn from now on belongs to the group `name`; to none if that is empty.
    virtual void setGroup(const QString& name) = 0;
};

} // namespace invmass
