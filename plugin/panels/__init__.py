"""The coordinate panel, the locator filter and the repair assistant: widgets over the core and the tools."""
