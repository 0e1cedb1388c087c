/*
 * Stands between a 32-bit program and each of FUNCTIONS, by the linker's --wrap, and calls it in the
 * least helpful way that Windows allows: with a stack aligned to 4 bytes only, as Microsoft's compiler
 * leaves it, and the x87 at single precision, as Direct3D 9 does. It traps unless the callee is cdecl.
 */

#define ARGUMENT_WORDS 16

    .section .rdata, "dr"
single_precision:
    .word 0x007F

    .text
    .irp name, FUNCTIONS
    .globl ___wrap_\name
___wrap_\name:
    mov $___real_\name, %eax
    jmp strict_call
    .endr

strict_call:
    push %ebp
    mov %esp, %ebp
    push %ebx
    push %esi
    push %edi
    push %ecx
    fnstcw (%esp)
    fldcw single_precision

    and $-16, %esp
    sub $(4 * ARGUMENT_WORDS + 12), %esp
    lea 8(%ebp), %esi
    mov %esp, %edi
    mov $ARGUMENT_WORDS, %ecx
    rep movsl

    /* A cdecl function leaves all four of these as they were. */
    mov %esp, %ebx
    mov %esp, %esi
    mov %esp, %edi
    call *%eax
    cmp %esp, %ebx
    jne not_cdecl
    cmp %esp, %esi
    jne not_cdecl
    cmp %esp, %edi
    jne not_cdecl

    fldcw -16(%ebp)
    lea -12(%ebp), %esp
    pop %edi
    pop %esi
    pop %ebx
    pop %ebp
    ret

not_cdecl:
    ud2
