from django import forms

from labcal.core.forms.base import FileForm
from labcal.core.forms.fields import DateField


class DccForm(FileForm):
    channel = forms.IntegerField(required=False, min_value=1, help_text="Only if the certificate has several.")
    valid_until = DateField(
        required=False, help_text="Leave it empty for the certificate's date, or else the interval."
    )
    serial_differs = forms.BooleanField(
        label="It is this standard's, although its serial number differs", required=False
    )
