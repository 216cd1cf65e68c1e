#pragma once

#include "core/errors.h"

#include <QDir>
#include <QFileInfo>
#include <QTest>

#include <cmath>
#include <functional>
#include <memory>

namespace invmass::test {

/// Makes a test class known to the program's main() under the name of its file, less "test_".
bool registerTest(const char* file, std::function<std::unique_ptr<QObject>()> make);

inline QString sourcePath(const QString& relative) {
    return QStringLiteral(INVMASS_SOURCE_DIR "/") + relative;
}

/// The names of the files in resources/lessons, in their order.
inline QStringList lessonFiles() {
    return QDir(sourcePath("resources/lessons")).entryList({"*.json"}, QDir::Files, QDir::Name);
}

/// Reference material that lies beside the checkout, where there is any.
inline QString sharedPath(const QString& relative) {
    return sourcePath("../shared/" + relative);
}

/// The message of the error that `action` throws, or a text that says it threw none.
template <typename Error = InputError, typename Action>
QString refusalOf(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return QStringLiteral("(accepted)");
}

inline QByteArray describeMiss(double actual, double expected, double tolerance) {
    return QStringLiteral("%1 is not within %2 of %3")
        .arg(actual, 0, 'g', 17)
        .arg(tolerance)
        .arg(expected, 0, 'g', 17)
        .toUtf8();
}

} // namespace invmass::test

#define REGISTER_TEST(Class)                                                                                 \
    static const bool registered##Class =                                                                    \
        invmass::test::registerTest(__FILE__, [] { return std::make_unique<Class>(); });

#define VERIFY_WITHIN(actual, expected, tolerance)                                                           \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                 \
             invmass::test::describeMiss(actual, expected, tolerance).constData())

#define VERIFY_RELATIVE(actual, expected, tolerance)                                                         \
    VERIFY_WITHIN(actual, expected, std::abs(expected) * (tolerance))

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString& whole = (text);                                                                       \
        QVERIFY2(whole.contains(part), qUtf8Printable(whole));                                               \
    } while (false)

#define SKIP_WITHOUT_SHARED(relative)                                                                        \
    if (!QFileInfo::exists(invmass::test::sharedPath(relative)))                                             \
    QSKIP("the reference folder ../shared is not beside the checkout")

#define SKIP_ON_WINDOWS(reason)                                                                              \
    if (QSysInfo::kernelType() == "winnt")                                                                   \
    QSKIP("on Windows " reason)
