/* The version resource, read as Explorer and installers read it, agrees with the library and the header. */

#include <string.h>
#include <windows.h>

#include "check.h"
#include "gascv.h"

static DWORD resource[1024];

static const void *value(const char *path)
{
    void *found;
    UINT size;
    CHECK(VerQueryValueA(resource, path, &found, &size));
    return found;
}

static int32_t as_number(DWORD high, DWORD low)
{
    return 10000 * HIWORD(high) + 100 * LOWORD(high) + HIWORD(low);
}

int main(void)
{
    CHECK(GetFileVersionInfoA("gascv.dll", 0, sizeof resource, resource));
    const VS_FIXEDFILEINFO *fixed = value("\\");
    CHECK(fixed->dwFileType == VFT_DLL);
    CHECK(as_number(fixed->dwFileVersionMS, fixed->dwFileVersionLS) == GASCV_VERSION);
    CHECK(as_number(fixed->dwProductVersionMS, fixed->dwProductVersionLS) == gascv_version());
    CHECK(strcmp(value("\\StringFileInfo\\040904B0\\FileVersion"), gascv_version_text()) == 0);
    CHECK(strcmp(value("\\StringFileInfo\\040904B0\\ProductVersion"), gascv_version_text()) == 0);
    CHECK(strstr(value("\\StringFileInfo\\040904B0\\FileDescription"), sizeof(void *) == 4 ? "32-bit" : "64-bit"));
    return 0;
}
