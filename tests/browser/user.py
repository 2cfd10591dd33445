"""A person at a browser, who finds things by their labels."""

import re

from playwright.sync_api import expect

_PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


class User:
    def __init__(self, context, origin):
        self.page, self.faults, self.clicks = context.new_page(), [], 0
        self.page.set_default_timeout(60_000)
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("console", lambda message: message.type == "error" and self.faults.append(message.text))
        self.page.on(
            "request",
            lambda request: request.url.startswith((origin, "data:", "blob:")) or self.faults.append(request.url),
        )

    def sign_in(self, username, password):
        self.page.goto("/")
        self.fill({"Username": username, "Password": password})
        self.click("Sign in")
        expect(self.page.get_by_role("navigation", name="Main")).to_be_visible()
        self.clicks = 0
        return self

    def click(self, name, within=None):
        scope = within or self.page
        self.clicks += 1
        scope.get_by_role("button", name=name, exact=True).or_(
            scope.get_by_role("link", name=name, exact=True)
        ).first.click()
        self.page.wait_for_load_state()

    def search(self, text):
        self.page.get_by_role("searchbox", name="Search by serial").fill(text)
        with self.page.expect_navigation():
            self.page.keyboard.press("Enter")

    def field(self, label, within=None):
        return (
            (within or self.page).get_by_label(re.compile(rf"^\s*{re.escape(label)}\s*$")).locator("visible=true").first
        )

    def fill(self, values, within=None):
        """A choice is picked by the start of its text."""
        for label, value in values.items():
            field = self.field(label, within)
            if isinstance(value, bool):
                field.set_checked(value)
            elif field.evaluate("field => field.tagName") == "SELECT":
                option = field.locator("option", has_text=re.compile(rf"^{re.escape(value)}")).first
                field.select_option(option.get_attribute("value"))
            else:
                field.fill(str(value))

    def fill_rows(self, name, values, column="value"):
        for row, value in enumerate(values):
            self.page.locator(f"[name='{name}-{row}-{column}']").fill(value)

    def paste(self, field, text):
        field.evaluate(_PASTE, text)
        expect(self.page.locator("[aria-busy]")).to_have_count(0)

    def sees(self, text):
        expect(self.page.locator("main")).to_contain_text(text, use_inner_text=True)

    def download(self, name):
        with self.page.expect_download() as download:
            self.click(name)
        return download.value.path().read_bytes()
