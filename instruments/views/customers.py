from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from instruments.filters import CustomerFilter
from instruments.forms.register import CustomerForm
from instruments.models import Customer
from instruments.services.register import save_customer
from instruments.views import exports
from instruments.views.moving_in import import_link
from labcal.core.roles import Right
from labcal.core.views.lists import Action, Column, list_page
from labcal.core.views.pages import actor, form_page, posted

COLUMNS = [
    Column("Customer", lambda customer: customer, "name"),
    Column("Contact person", lambda customer: customer.contact, "contact"),
    Column("Email", lambda customer: customer.email),
    Column("Address", lambda customer: ", ".join(customer.address.splitlines())),
]
INSTRUMENTS_SHOWN = 50


def customer_list(request: HttpRequest) -> HttpResponse:
    return list_page(
        request,
        Customer.objects.all(),
        CustomerFilter,
        COLUMNS,
        title="Customers",
        empty="There are no customers yet. Add one here, or while you register their thermometer.",
        add=Action("Add a customer", reverse("customer_new")),
        related=import_link(request, "customers"),
        export=exports.CUSTOMERS,
    )


def customer_detail(request: HttpRequest, pk: int) -> HttpResponse:
    customer = get_object_or_404(Customer, pk=pk)
    facts = [
        ("Address", customer.address),
        ("Contact person", customer.contact),
        ("Email", customer.email),
        ("Language of certificates", customer.get_language_display()),
        ("Due dates may be printed", customer.prints_due_dates),
        ("Agreed decision rule", customer.decision_rule.describe() if customer.decision_rule else ""),
    ]
    context = {"record": customer, "facts": facts, "instruments": customer.instruments.all()[:INSTRUMENTS_SHOWN]}
    return render(request, "instruments/customer.html", context)


def customer_edit(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    user, customer = actor(request, Right.WORK), get_object_or_404(Customer, pk=pk) if pk else None
    return form_page(
        request,
        CustomerForm(posted(request), instance=customer),
        lambda form: save_customer(actor=user, customer=form.instance, reason=form.change_reason),
        title=f"Edit {customer}" if customer else "Add a customer",
        back=customer,
    )
