from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render


def is_api(request: HttpRequest) -> bool:
    return request.path.startswith("/api/")


def refusal(request: HttpRequest, status: int, message: str) -> HttpResponse:
    if is_api(request):
        return JsonResponse({"detail": message}, status=status)
    title = "Not found" if status == 404 else "That did not work"
    return render(request, "core/refusal.html", {"title": title, "message": message}, status=status)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    hint = " The API's addresses end with “/”." if is_api(request) and not request.path.endswith("/") else ""
    return refusal(request, 404, f"There is nothing at this address.{hint}")
